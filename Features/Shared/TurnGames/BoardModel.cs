using Games.Features.Shared.GamePages;
using RazorSlices;

namespace Games.Features.Shared.TurnGames;

/// <summary>Who looks at a board, and what they may do on it. It holds nothing of the game's state.</summary>
public record BoardModel
{
    readonly Table table;
    readonly string? gameUrl;
    readonly int version;

    /// <param name="gameUrl">Null for a board that is only looked at, as in a replay.</param>
    internal BoardModel(Table table, int? seat, string? gameUrl = null, int version = 0)
    {
        this.table = table;
        this.gameUrl = gameUrl;
        this.version = version;
        Seat = seat;
    }

    /// <summary>The viewer's seat, or null for a spectator.</summary>
    public int? Seat { get; }

    /// <summary>This is the game's own board, and not one of a replay or a picture.</summary>
    public bool IsLive => gameUrl is not null;

    /// <summary>The viewer has a seat, and the game runs.</summary>
    public bool IsPlaying => IsLive && Seat is not null && table.Status == Status.Playing;

    public bool IsOwnTurn => IsPlaying && table.Turn == Seat;

    /// <summary>"You" or a name, to start a sentence with.</summary>
    public string Who(int seat) => $"{(seat == Seat ? T("You") : NameAt(seat))}";

    /// <summary>A name for a sentence that is to be translated. The viewer needs a sentence of their own there.</summary>
    public Text NameAt(int seat) => table.NameAt(seat);

    /// <summary>The <c>formaction</c> of a button that makes a move on this version of the board.</summary>
    /// <param name="command">The route and any fields, such as <c>mark?cell=4</c>.</param>
    public string? Url(string command)
    {
        var separator = command.Contains('?') ? '&' : '?';
        return IsPlaying ? $"{gameUrl}/{command}{separator}version={version}" : null;
    }
}

/// <summary>The model of a board's template.</summary>
public sealed record BoardModel<TView> : BoardModel
{
    internal BoardModel(BoardModel viewer, TView view)
        : base(viewer) => View = view;

    /// <summary>What this viewer may see.</summary>
    public TView View { get; }
}

public sealed record BoardAreaView(RazorSlice Board, BoardModel Viewer);
