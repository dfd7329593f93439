namespace Games.Features.Shared.GamePages;

/// <summary>Who is at a table. It compares by value, so that someone arriving elsewhere renders nothing here.</summary>
internal sealed record SeatPresence
{
    SeatState[] Seats { get; init; } = [];

    /// <summary>How many people without a seat have the game's page open.</summary>
    public int Watching { get; private init; }

    public static SeatPresence Of(Table table, Presence presence) =>
        new()
        {
            Seats = [.. table.Seats.Select(seat => StateOf(seat, table, presence))],
            Watching = presence.CountAt(table.Id, except: table.Players.Select(player => player.Id)),
        };

    public Whereabouts At(int seat) => Seats[seat].Whereabouts;

    /// <summary>Whether the seat's player has been gone for long enough to claim a win.</summary>
    public bool HasLeft(int seat) => Seats[seat].HasLeft;

    /// <summary>Whether the seat's player has wandered off to another page before the start.</summary>
    public bool IsElsewhere(int seat) => Seats[seat].IsElsewhere;

    public bool Equals(SeatPresence? other) =>
        other is not null && Watching == other.Watching && Seats.SequenceEqual(other.Seats);

    public override int GetHashCode() => Watching;

    static SeatState StateOf(Seat? seat, Table table, Presence presence)
    {
        if (seat is null || seat.Player.Kind == PlayerKind.Bot)
        {
            return default;
        }

        var whereabouts = presence.Of(seat.Player.Id);
        var hasLeft = whereabouts == Whereabouts.Gone && presence.HasLeft(seat.Player.Id);
        var isExpected = table.IsGathering && !seat.Invited && whereabouts == Whereabouts.Here;
        var isElsewhere = isExpected && presence.IsOnAnotherPage(seat.Player.Id, table.Id);
        return new SeatState(whereabouts, hasLeft, isElsewhere);
    }

    readonly record struct SeatState(Whereabouts Whereabouts, bool HasLeft, bool IsElsewhere);
}
