using Games.Db;

namespace Games.Connect4;

internal enum Reason { Four, Full, Resign }

/// <summary>One game of Connect 4. Each rule gives the next game or a refusal.</summary>
internal sealed record Game(Table Table) : IGame<Game>
{
    /// <summary>The usual notation: one digit a move, columns 1 to 7.</summary>
    public string Moves { get; init; } = "";
    public Board Board { get; init; }

    /// <summary>Rises with every move and nothing else. A command names the version it was meant for.</summary>
    public int Version { get; init; }
    public Reason? Reason { get; init; }

    public int? LastColumn => Moves is [.., var last] ? last - '1' : null;

    public static Game Open(string id, Player host, bool hostStarts, bool listed) =>
        new(Table.Open(id, GameKind.Connect4, host, listed, capacity: 2, hostSeat: hostStarts ? 0 : 1));

    public Game At(Table table) => this with { Table = table };

    public Outcome<Game> Join(Player player) =>
        Table.Join(player).Then(table => table == Table ? this : At(table with { Status = Status.Playing, Turn = 0 }));

    public Outcome<Game> Drop(string playerId, int column, int? version = null) =>
        Table.SeatOf(playerId) is not { } seat ? Refusal.NotSeated
        : version is not null && version != Version ? Refusal.StaleVersion
        : NotPlaying is { } refusal ? refusal
        : seat != Table.Turn ? Refusal.NotYourTurn
        : Board.IsFull(column) ? Refusal.ColumnFull
        : (this with { Board = Board.With(column), Moves = $"{Moves}{column + 1}", Version = Version + 1 }).Judge(seat);

    public Outcome<Game> Resign(string playerId) =>
        Table.SeatOf(playerId) is not { } seat ? Refusal.NotSeated
        : NotPlaying is { } refusal ? refusal
        : Finish(1 - seat, Connect4.Reason.Resign);

    public Outcome<Game> Leave(string playerId) => Resign(playerId);

    /// <summary>The players swap colours, and so who starts.</summary>
    public Game Rematch(string id, string askerId)
    {
        var table = Table.Rematch(id, askerId);
        return new Game(table with { Seats = [table.Seats[1], table.Seats[0]] });
    }

    Refusal? NotPlaying => Table.Status switch
    {
        Status.Waiting => Refusal.NotStarted,
        Status.Finished => Refusal.GameOver,
        _ => null,
    };

    // Four comes first: the disc that fills the board may also win.
    Game Judge(int mover) =>
        Board.HasFour ? Finish(mover, Connect4.Reason.Four)
        : !Board.HasRoom ? Finish(null, Connect4.Reason.Full)
        : At(Table with { Turn = Board.Turn });

    Game Finish(int? winner, Reason reason) => this with { Table = Table.Finish(winner), Reason = reason };
}
