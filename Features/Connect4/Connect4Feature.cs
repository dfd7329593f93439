using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Lobby;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.TurnGames;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>All that Connect 4 adds to the kit for turn-based games.</summary>
internal static class Connect4Feature
{
    static readonly GameChoice Openings = new(
        BalancedOpenings.Field,
        T("Balanced opening, for strong players"),
        Usual: "empty",
        new ChoiceOption("empty", Label: "", InWords: ""),
        new ChoiceOption(BalancedOpenings.Balanced, T("Balanced"), T("balanced opening"))
    );

    public static void MapConnect4(this IEndpointRouteBuilder routes) =>
        routes.MapTurnGame(Connect4State.Rules).MapMove("/drop", (DropRequest drop) => Connect4State.MoveIn(drop.Col));

    public static void AddConnect4(this IServiceCollection services)
    {
        services.AddTurnGame(
            new Connect4Descriptor
            {
                Title = T("Connect 4"),
                RoutePrefix = "/games",
                Pitch = T("Start a game, send the link, and get four in a row."),
                Emblem = Emblem.Create,
                HowToPlay = Connect4Rules.Create,
                KeyHint = KeyHint.Create,
                PageExtras = OwnMoves.Create,
                SeatNames = [BoardView.ColourInWords(0), BoardView.ColourInWords(1)],
                SeatClasses = seat => $"disc {BoardView.Colour(seat)}",
                Clocks = ["1+0", "3+2", "10+0"],
                SlowClocks = ["1d", "3d", "7d"],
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

/// <summary>Connect 4 has no secrets, so it shows its state as it is, and has a record of moves to copy.</summary>
internal sealed class Connect4Descriptor() : TurnGameDescriptor(Connect4State.Rules)
{
    internal override Text[] ComputerLevels => [T("Beginner"), T("Easy"), T("Medium"), T("Hard"), T("Perfect")];

    internal override Type ExportType => typeof(ExportedGame);

    internal override RazorSlice RenderBoard(TurnGame game, BoardModel viewer)
    {
        var board = new BoardView(game.Board, game.Moves)
        {
            ColumnUrl = viewer.IsPlaying ? column => viewer.Url($"drop?col={column}")! : null,
        };
        return viewer.IsLive ? PlayBoard.Create(board) : StillBoard.Create(board);
    }

    internal override Text? DescribeMove(TurnGame game, BoardModel viewer)
    {
        if (game.Moves.Length == game.Opening.Length)
        {
            return game.Moves == "" ? null : T("The first discs are a balanced opening.");
        }
        var mover = game.Board.Opponent;
        var column = game.Moves[^1];
        var lastMove =
            mover == viewer.Seat
                ? T("You played column {column}.", column)
                : T("{name} played column {column}.", viewer.NameAt(mover), column);
        return game.Reason switch
        {
            Connect4State.Four => T("{lastMove} That makes four in a row.", lastMove),
            Connect4State.Full => T("{lastMove} The board is full.", lastMove),
            _ => lastMove,
        };
    }

    internal override ExportedTurnGame Export(TurnGame game, ExportedTurnGame common) =>
        new ExportedGame(common, game.Moves);

    internal override string RecordOf(TurnGame game) => game.Moves;
}

internal sealed record ExportedGame : ExportedTurnGame
{
    public ExportedGame(ExportedTurnGame common, string moves)
        : base(common) => Moves = moves;

    [JsonPropertyOrder(-1)]
    public string Moves { get; }
}
