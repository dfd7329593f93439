using System.ComponentModel.DataAnnotations;
using Games.Features.Shared.TurnGames;

namespace Games.Features.TicTacToe;

internal static class TicTacToeFeature
{
    public static void AddTicTacToe(this IServiceCollection services) =>
        services.AddTurnGame(
            new TurnGameDescriptor<Grid, string>(Grid.Rules)
            {
                Title = "Tic-tac-toe",
                SeenBy = (grid, seat) => grid.Cells,
                Board = TicTacToeBoard.Create,
                SeatNames = ["X", "O"],
                Clocks = ["10s", "1+0", "3+2"],
                HasRatings = true,
                HasQuickMatch = true,
                HasChallenges = true,
                HasTournaments = true,
            }
        );

    public static void MapTicTacToe(this IEndpointRouteBuilder routes) =>
        routes.MapTurnGame(Grid.Rules).MapMove("/mark", (MarkRequest mark) => $"{mark.Cell}");

    sealed record MarkRequest([Range(0, 8)] int Cell);
}
