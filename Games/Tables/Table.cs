using System.Collections.Immutable;

namespace Games.Tables;

internal enum Status
{
    Waiting,
    Countdown,
    Playing,
    Finished,
}

/// <summary>
/// What all games have in common: who sits where, and how far along they are.
/// </summary>
internal sealed record Table(string Id, string Kind, string HostId, bool Listed, ImmutableArray<Seat?> Seats)
{
    public Status Status { get; init; }

    /// <summary>The seat that is to move, in a game that has turns.</summary>
    public int? Turn { get; init; }

    /// <summary>The winner's seat. A finished game without one is a draw.</summary>
    public int? Winner { get; init; }

    /// <summary>The game finished before it was really under way, and does not count.</summary>
    public bool Aborted { get; init; }

    public Terms Terms { get; init; } = new();
    public TableOptions Options { get; init; } = TableOptions.Friendly;

    /// <summary>Quick match made this table, and sends it the next seekers.</summary>
    public bool IsSeeking
    {
        get => field && IsGathering;
        init;
    }

    /// <summary>The players are strangers, whom quick match brought together for this game or an earlier one.</summary>
    public bool IsQuickMatch { get; init; }

    /// <summary>The id of the first game in a run of rematches.</summary>
    public string SeriesId { get; init; } = Id;
    public string? PreviousId { get; init; }
    public string? NextId { get; init; }

    /// <summary>Rises with every stored change, and guards the next one.</summary>
    public long Revision { get; init; }

    /// <summary>Everyone with a seat, the invited too.</summary>
    public IEnumerable<Player> Players => Seats.OfType<Seat>().Select(seat => seat.Player);

    public IEnumerable<Player> SeatedPeople =>
        Seats
            .OfType<Seat>()
            .Where(seat => !seat.Invited && seat.Player.Kind != PlayerKind.Bot)
            .Select(seat => seat.Player);

    /// <summary>The game has not begun, so people can still sit down.</summary>
    public bool IsGathering => Status is Status.Waiting or Status.Countdown;

    public bool HasFreeSeat => IsGathering && Seats.Contains(null);

    /// <summary>One of two players is banned or has deleted their account, so there can be no rematch.</summary>
    public bool LostAnOpponent =>
        Seats.Length == 2 && Seats.Any(seat => seat is { IsBanned: true } or { Player.Kind: PlayerKind.Deleted });

    public int Taken => Seats.Count(seat => seat is { Invited: false });

    /// <summary>Each seat's place, or null while there is no result.</summary>
    public int[]? Places =>
        Seats[0]?.Place is null ? null : [.. Seats.OfType<Seat>().Select(seat => seat.Place!.Value)];

    public int MarkOf(int number) => Seats[number]?.Mark ?? number;

    public bool IsBot(int number) => Seats[number]?.Player.Kind == PlayerKind.Bot;

    public int? SeatOf(string playerId) => Find(playerId, isInvited: false);

    public int? InvitationOf(string playerId) => Find(playerId, isInvited: true);

    /// <summary>Someone who is seated already stays where they are, so a repeat is harmless.</summary>
    public Outcome<Table> Join(Player player)
    {
        if (SeatOf(player.Id) is not null)
        {
            return this;
        }

        var number = InvitationOf(player.Id) ?? Seats.IndexOf(null);
        if (number < 0)
        {
            return TableRefusals.GameFull;
        }

        if (Status == Status.Finished)
        {
            return TableRefusals.GameOver;
        }

        if (Status == Status.Playing)
        {
            return TableRefusals.AlreadyStarted;
        }

        if (!Terms.Admits(player) && player.Kind != PlayerKind.Bot)
        {
            return TableRefusals.NeedsAccount;
        }
        return With(number, new Seat(player, Wins: Seats[number]?.Wins ?? 0) { Mark = Seats[number]?.Mark });
    }

    /// <summary>Frees a seat before the start. If it was the host's, the next person becomes the host.</summary>
    public Table Without(string playerId)
    {
        var others = KeepSeats(seat => seat.Player.Id != playerId);
        return playerId == HostId ? others with { HostId = others.SeatedPeople.First().Id } : others;
    }

    /// <summary>Ends the game. A player who is first alone has won.</summary>
    /// <param name="rankOf">Gives each seat a value. The highest comes first.</param>
    public Table Finish(Func<int, (int, int)> rankOf)
    {
        var places = PlacesBy(rankOf);
        var finished = this with { Status = Status.Finished, Turn = null };
        foreach (var (number, place) in places.Index())
        {
            finished = finished.With(number, Seats[number]! with { Place = place });
        }
        var hasWinner = places.Length > 1 && places.Count(place => place == 1) == 1;
        return hasWinner ? finished.WonBy(Array.IndexOf(places, 1)) : finished;
    }

    public int[] PlacesBy(Func<int, (int, int)> rankOf)
    {
        var ranks = Enumerable.Range(0, Taken).Select(rankOf).ToArray();
        return Array.ConvertAll(ranks, own => 1 + ranks.Count(other => other.CompareTo(own) > 0));
    }

    public Table WonBy(int number) =>
        With(number, Seats[number]! with { Wins = Seats[number]!.Wins + 1 }) with
        {
            Winner = number,
        };

    public Table Abort() => this with { Status = Status.Finished, Turn = null, Aborted = true };

    public Table HideFrom(int number) =>
        Seats[number] is { Hidden: false } seat ? With(number, seat with { Hidden = true }) : this;

    public Table DeclinedBy(string playerId) =>
        SeatOf(playerId) is { } number ? With(number, Seats[number]! with { Declined = true }) : this;

    public Table WithoutDeclines() =>
        this with
        {
            Seats = [.. Seats.Select(seat => seat is null ? null : seat with { Declined = false })],
        };

    /// <summary>Empties the seats that are not to be kept, and closes the gaps.</summary>
    public Table KeepSeats(Func<Seat, bool> keep)
    {
        var kept = Seats.OfType<Seat>().Where(keep).ToList();
        return this with { Seats = [.. kept, .. new Seat?[Seats.Length - kept.Count]] };
    }

    public Table With(int number, Seat? seat) => this with { Seats = Seats.SetItem(number, seat) };

    int? Find(string playerId, bool isInvited)
    {
        for (var number = 0; number < Seats.Length; number++)
        {
            if (Seats[number] is { } seat && seat.Player.Id == playerId && seat.Invited == isInvited)
            {
                return number;
            }
        }
        return null;
    }
}
