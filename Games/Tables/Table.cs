using System.Collections.Immutable;

namespace Games.Tables;

internal enum Status
{
    Waiting,
    Countdown,
    Playing,
    Finished,
}

/// <param name="Invited">The seat is kept for this player, who has yet to accept a rematch or a challenge.</param>
/// <param name="Hidden">The player took the finished game off their own list.</param>
/// <param name="Wins">The running score of this game and the ones it is a rematch of.</param>
internal sealed record Seat(Player Player, bool Invited = false, bool Hidden = false, int Wins = 0)
{
    /// <summary>The player turned down the latest offer of a rematch of this game.</summary>
    public bool Declined { get; init; }

    /// <summary>The name that the player has in this game alone. <see cref="Player"/> carries it too.</summary>
    public string? Alias { get; init; }

    /// <summary>The name that the player had in this game, if it is not their own now. An alias comes before it.</summary>
    public string? KeptName { get; init; }

    public bool IsBanned { get; init; }

    /// <summary>How strongly the built-in computer plays in this seat. Null for people and for other bots.</summary>
    public int? ComputerLevel { get; init; }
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

    /// <summary>
    /// The time control, such as "3+2", or empty. It is here so that lists need not load the whole game.
    /// </summary>
    public string Clock { get; init; } = "";
    public bool Rated { get; init; }

    /// <summary>The id of the first game in a run of rematches.</summary>
    public string SeriesId { get; init; } = Id;
    public string? PreviousId { get; init; }
    public string? NextId { get; init; }

    /// <summary>
    /// The path of the page that paired the players, if they did not choose each other. Such a game is played to a
    /// result, with no takeback, abort or rematch, and then leads back there. A POST to its <c>/pause</c> stops the
    /// pairing.
    /// </summary>
    public string? ArrangedBy { get; init; }

    public bool IsArranged => ArrangedBy is not null;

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

    public bool IsBot(int number) => Seats[number]?.Player.Kind == PlayerKind.Bot;

    public int? SeatOf(string playerId) => Find(seat => seat is { Invited: false } && seat.Player.Id == playerId);

    public int? InvitationOf(string playerId) => Find(seat => seat is { Invited: true } && seat.Player.Id == playerId);

    /// <summary>Someone who is seated already stays where they are, so a repeat is harmless.</summary>
    public Outcome<Table> Join(Player player)
    {
        if (SeatOf(player.Id) is not null)
        {
            return this;
        }

        var freeSeat = InvitationOf(player.Id) ?? Find(seat => seat is null);
        if (freeSeat is not { } number)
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

        return With(number, new Seat(player, Wins: Seats[number]?.Wins ?? 0));
    }

    public Table Finish(int? winner)
    {
        var finished = this with { Status = Status.Finished, Turn = null, Winner = winner };
        if (winner is not { } number || Seats[number] is not { } seat)
        {
            return finished;
        }

        return finished.With(number, seat with { Wins = seat.Wins + 1 });
    }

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

    int? Find(Func<Seat?, bool> wanted)
    {
        for (var number = 0; number < Seats.Length; number++)
        {
            if (wanted(Seats[number]))
            {
                return number;
            }
        }
        return null;
    }
}
