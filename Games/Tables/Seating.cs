using System.Collections.Immutable;

namespace Games.Tables;

/// <summary>Who is to sit where in a game that is about to be made.</summary>
/// <param name="Seats">An empty seat is null.</param>
internal sealed record Seating(string HostId, ImmutableArray<Seat?> Seats)
{
    /// <summary>Whether the lobby lists the game.</summary>
    public bool Listed { get; init; }

    /// <summary>The game that this one is a rematch of.</summary>
    public Table? Previous { get; init; }

    public Terms Terms { get; init; } = new();
    public TableOptions Options { get; init; } = TableOptions.Friendly;

    /// <summary>See <see cref="Table.IsSeeking"/>.</summary>
    public bool IsSeeking { get; init; }

    /// <summary>The host takes the first seat, any others take the next, and the rest stay empty.</summary>
    public static Seating Of(Player host, int capacity, params IEnumerable<Player> others)
    {
        List<Seat?> seats = [new Seat(host), .. others.Select(player => new Seat(player))];
        return new Seating(host.Id, [.. seats, .. new Seat?[capacity - seats.Count]]);
    }

    /// <summary>
    /// Everyone keeps their seat and score. Whoever asked is seated, as are bots, and the others are invited.
    /// </summary>
    public static Seating RematchOf(Table table, string askerId)
    {
        return new Seating(askerId, [.. table.Seats.Select(Keep)])
        {
            Listed = table.Listed,
            Terms = table.Terms,
            Previous = table,
        };

        Seat? Keep(Seat? seat)
        {
            if (seat is null)
            {
                return null;
            }

            var mustAccept = seat.Player.Id != askerId && seat.Player.Kind != PlayerKind.Bot;
            return new Seat(seat.Player, Invited: mustAccept, Wins: seat.Wins) { Mark = seat.Mark };
        }
    }

    /// <summary>Keeps the first empty seat for a player.</summary>
    public Seating Inviting(Player player) =>
        this with
        {
            Seats = Seats.SetItem(Seats.IndexOf(null), new Seat(player, Invited: true)),
        };

    /// <summary>With two seats, this swaps who moves first.</summary>
    public Seating Reversed() => this with { Seats = [.. Seats.Reverse()] };

    /// <summary>The first player goes last, so that the next one starts. Empty seats stay at the end.</summary>
    public Seating Rotated()
    {
        var taken = Seats.OfType<Seat>().Count();
        return this with { Seats = Seats.RemoveAt(0).Insert(taken - 1, Seats[0]) };
    }

    public Table ToTable(string id, string kind) =>
        new(id, kind, HostId, Listed, Seats)
        {
            SeriesId = Previous?.SeriesId ?? id,
            PreviousId = Previous?.Id,
            Terms = Terms,
            Options = Options,
            IsSeeking = IsSeeking,
            IsQuickMatch = IsSeeking || Previous?.IsQuickMatch == true,
        };
}
