using System.ComponentModel.DataAnnotations;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Lobby;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.TurnGames;

namespace Games.Features.Connect4;

/// <summary>All that Connect 4 adds to the kit for turn-based games.</summary>
internal static class Connect4Feature
{
    static readonly GameChoice Openings = new(
        BalancedOpenings.Field,
        "Balanced opening, for strong players",
        Usual: "empty",
        new ChoiceOption("empty", Label: "", InWords: ""),
        new ChoiceOption(BalancedOpenings.Balanced, "Balanced", "balanced opening")
    );

    public static void MapConnect4(this IEndpointRouteBuilder routes) =>
        routes.MapTurnGame(Connect4State.Rules).MapMove("/drop", (DropRequest drop) => Connect4State.MoveIn(drop.Col));

    public static void AddConnect4(this IServiceCollection services)
    {
        services.AddTurnGame(
            new Connect4Descriptor
            {
                Title = "Connect 4",
                RoutePrefix = "/games",
                Pitch = "Start a game, send the link, and get four in a row.",
                Emblem = Emblem.Create,
                HowToPlay = Connect4Rules.Create,
                KeyHint = KeyHint.Create,
                PageExtras = OwnMoves.Create,
                SeatNames = [BoardView.Colour(0), BoardView.Colour(1)],
                SeatClasses = seat => $"disc {BoardView.Colour(seat)}",
                Clocks = ["1+0", "3+2", "10+0"],
                Choices = [Openings],
                HasRatings = true,
                HasQuickMatch = true,
                HasChallenges = true,
                HasTournaments = true,
            }
        );
        services.AddSingleton<Connect4Games>();
        services.AddLobbySection<FeaturedBroadcast>(Connect4State.Kind, LobbyPlace.AboveLists);
        services.AddComputer();
    }

    sealed record DropRequest([Range(0, Board.Columns - 1)] int Col);
}
