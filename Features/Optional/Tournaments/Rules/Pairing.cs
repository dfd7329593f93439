using System.Collections.Immutable;

namespace Games.Features.Optional.Tournaments.Rules;

internal enum Format
{
    Arena,
    Rounds,
    Knockout,
}

/// <summary>How many players a tournament's games take.</summary>
internal readonly record struct TableSize(int Min, int Max)
{
    /// <summary>A game that can seat more than two is played in heats.</summary>
    public bool HasHeats => Max > 2;
}

/// <param name="Place">From 1, or null until there is a result.</param>
/// <param name="GameId">Null until the game is made, and for someone who had no seat in it.</param>
/// <param name="WasAbsent">They lost by not playing.</param>
internal sealed record PairedSeat(
    string EntrantId,
    int? Place = null,
    int Points = 0,
    string? GameId = null,
    bool WasAbsent = false
);

/// <summary>One game that a round calls for, or a bye.</summary>
/// <param name="Number">Tells apart the games of a round, from 0.</param>
/// <param name="Leg">Tells apart the games of one tie, from 0.</param>
internal sealed record Pairing(int Round, int Number, int Leg, ImmutableArray<PairedSeat> Seats)
{
    public const int WinPoints = 2;
    public const int DrawPoints = 1;

    public long PairedAt { get; init; }

    /// <summary>The organiser has set its result.</summary>
    public bool IsCorrected { get; init; }

    public string Key => $"{Round}-{Number}-{Leg}";
    public bool IsBye => Seats.Length == 1;
    public bool IsDone => Seats[0].Place is not null;
    public string? GameId => Seats.Select(seat => seat.GameId).FirstOrDefault(id => id is not null);
    public IEnumerable<string> EntrantIds => Seats.Select(seat => seat.EntrantId);

    /// <summary>Whoever came first alone, and was there.</summary>
    public string? WinnerId =>
        Seats.Where(seat => seat.Place == 1).ToList() is [{ WasAbsent: false } first] ? first.EntrantId : null;

    public static Pairing Of(int round, int number, IEnumerable<string> entrantIds, int leg = 0) =>
        new(round, number, leg, [.. entrantIds.Select(id => new PairedSeat(id))]);

    public static Pairing Bye(int round, int number, string entrantId, int points) =>
        new(round, number, Leg: 0, [new PairedSeat(entrantId, Place: 1, points)]);

    public PairedSeat? SeatOf(string entrantId) => Seats.FirstOrDefault(seat => seat.EntrantId == entrantId);

    /// <summary>Gives it a result. A heat pays a point for each player with a worse place.</summary>
    /// <param name="rankOf">The lowest comes first, and equal ones share a place.</param>
    public Pairing Settled(TableSize size, Func<PairedSeat, int> rankOf, Func<PairedSeat, bool> wasAbsent)
    {
        var ranks = Seats.Select(rankOf).ToList();
        return this with { Seats = [.. Seats.Select((seat, at) => Placed(seat, ranks[at]))] };

        PairedSeat Placed(PairedSeat seat, int rank)
        {
            var behind = ranks.Count(other => other > rank);
            var ahead = ranks.Count(other => other < rank);
            var points = (size.HasHeats, behind, ahead) switch
            {
                (true, _, _) => behind,
                _ when wasAbsent(seat) => 0,
                (_, 0, 0) => DrawPoints,
                _ => behind * WinPoints,
            };
            return seat with { Place = ahead + 1, Points = points, WasAbsent = wasAbsent(seat) };
        }
    }

    /// <summary>Of those who share a place, the earlier seat comes first. In a knockout that is the better seed.</summary>
    public Pairing WithoutSharedPlaces(TableSize size)
    {
        var bestFirst = Seats.OrderBy(seat => seat.Place).ToList();
        return Settled(size, rankOf: bestFirst.IndexOf, seat => seat.WasAbsent);
    }

    /// <summary>The organiser's word: this player came first and the others keep their order, or for null all tied.</summary>
    public Pairing Corrected(TableSize size, string? winnerId)
    {
        return Settled(size, RankOf, wasAbsent: _ => false) with { IsCorrected = true };

        int RankOf(PairedSeat seat) => winnerId is null || seat.EntrantId == winnerId ? 0 : seat.Place ?? 1;
    }
}
