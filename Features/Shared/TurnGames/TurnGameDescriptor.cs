using Games.Features.Shared.Catalog;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Shared.TurnGames;

/// <summary>A turn-based game as the shared pages need it, whatever the types of its state and its view.</summary>
public abstract class TurnGameDescriptor : GameDescriptor
{
    internal TurnGameDescriptor(Rules rules)
        : base(rules.Kind) => Rules = rules;

    internal Rules Rules { get; }

    /// <summary>One sentence under its heading in the lobby.</summary>
    internal Text Pitch { get; init; } = T("Start a game, and send the link.");

    /// <summary>A small picture beside that.</summary>
    internal Func<RazorSlice>? Emblem { get; init; }

    /// <summary>What each seat plays with, such as "X" and "O". Without these, seats are numbered.</summary>
    internal Text[] SeatNames { get; init; } = [];

    /// <summary>The CSS classes that draw a seat's piece, in place of its name.</summary>
    internal Func<int, string>? SeatClasses { get; init; }

    /// <summary>A line on how to play with the keyboard.</summary>
    internal Func<RazorSlice>? KeyHint { get; init; }

    /// <summary>Elements that stand outside the live component, such as those of the game's own script.</summary>
    internal Func<RazorSlice>? PageExtras { get; init; }

    /// <summary>The names of its computer's levels, the weakest first. Without a computer there are none.</summary>
    internal abstract Text[] ComputerLevels { get; }

    /// <summary>The type that <see cref="Export"/> gives, for the OpenAPI document.</summary>
    internal abstract Type ExportType { get; }

    /// <summary>A table of more than two always has a clock, and so a game that names none gets a limit for each turn.</summary>
    internal override string[] Clocks
    {
        get => base.Clocks.Length == 0 && Rules.MaxSeats > 2 ? ["60s"] : base.Clocks;
        init => base.Clocks = value;
    }

    internal override int MinSeats => Rules.MinSeats;
    internal override int MinMovesForDraw => Rules.MinMovesForDraw;

    internal override int MaxSeats(Choices choices) => Rules.MaxSeats;

    internal override RazorSlice LobbyForm() => NewGameForm.Create(this);

    internal override IGamePicture Picture(IServiceProvider services) =>
        ActivatorUtilities.CreateInstance<TurnPicture>(services, this);

    /// <summary>A board that can be played on must have the id <c>board</c>.</summary>
    internal abstract RazorSlice RenderBoard(TurnGame game, BoardModel viewer);

    /// <summary>What has just happened, in a sentence. Null if there is nothing to say.</summary>
    internal abstract Text? DescribeMove(TurnGame game, BoardModel viewer);

    internal abstract ExportedTurnGame Export(TurnGame game, ExportedTurnGame common);

    /// <summary>All moves as one text that anyone may see and copy. Null for a game that has no such notation.</summary>
    internal virtual string? RecordOf(TurnGame game) => null;
}

/// <summary>
/// A turn-based game whose board, words, export and computer are all made from one view, and so cannot show what that
/// view leaves out.
/// </summary>
internal sealed class TurnGameDescriptor<TState, TView>(Rules rules) : TurnGameDescriptor(rules)
    where TState : GameState
{
    /// <summary>All that a seat may know of a state. The seat is null for a spectator.</summary>
    public required Func<TState, int?, TView> SeenBy { get; init; }

    /// <summary>The board's template.</summary>
    public required Func<BoardModel<TView>, RazorSlice> Board { get; init; }

    /// <summary>What has just happened, for the line under the headline. A screen reader hears it after each move.</summary>
    public Func<BoardModel<TView>, string?>? Describe { get; init; }

    /// <summary>The computer player: a move for the seat whose view this is.</summary>
    public Func<TView, Random, string>? Computer { get; init; }

    internal override Text[] ComputerLevels => Computer is null ? [] : [T("Computer")];

    internal override Type ExportType => typeof(ExportedView<TView>);

    internal override RazorSlice RenderBoard(TurnGame game, BoardModel viewer) =>
        BoardArea.Create(new BoardAreaView(Board(ModelOf(game, viewer)), viewer));

    internal override Text? DescribeMove(TurnGame game, BoardModel viewer) =>
        Describe?.Invoke(ModelOf(game, viewer)) is { } sentence ? Verbatim(sentence) : null;

    internal override ExportedTurnGame Export(TurnGame game, ExportedTurnGame common) =>
        new ExportedView<TView>(common, game.Table.IsGathering ? default : SeenBy((TState)game.State, common.You));

    internal string ChooseMove(GameState state, Random random) => Computer!(SeenBy((TState)state, state.Turn), random);

    BoardModel<TView> ModelOf(TurnGame game, BoardModel viewer) => new(viewer, SeenBy((TState)game.State, viewer.Seat));
}
