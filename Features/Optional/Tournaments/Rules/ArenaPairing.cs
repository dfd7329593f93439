namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>Someone who is ready for a game.</summary>
/// <param name="StartBalance">How many more games they have started than their opponents have.</param>
internal sealed record FreePlayer(
    string Id,
    long FreeSince,
    int Games = 0,
    string? LastOpponentId = null,
    int StartBalance = 0
)
{
    /// <summary>Whom they have played, once for each game. It is filled in only in a small field.</summary>
    public string[] OpponentIds { get; init; } = [];
}

/// <summary>
/// Who plays whom in an arena. Each rule takes the free players, the best first, and gives each new game's players by seat.
/// </summary>
internal static class ArenaPairing
{
    /// <summary>In a field up to this size, everyone can meet everyone in an evening.</summary>
    public const int SmallField = 8;

    // While others are playing, a short wait brings a choice of opponents.
    const int PairWaitMs = 2_000;
    const int HeatWaitMs = 5_000;

    // The longest that anyone waits for a running game to free new opponents.
    const int MixWaitMs = 180_000;

    public static List<FreePlayer[]> Pairs(List<FreePlayer> free, bool areOthersPlaying, long now)
    {
        if (free.Count < 2 || (areOthersPlaying && LongestWait(free, now) < PairWaitMs))
        {
            return [];
        }

        var pairs = free.Count % 2 == 0 ? PairNeighbours(free) : PairAllButOne(free);
        if (areOthersPlaying)
        {
            pairs.RemoveAll(pair => HaveJustMet(pair[0], pair[1]) && LongestWait(pair, now) < MixWaitMs);
        }
        return pairs.ConvertAll(StarterFirst);
    }

    /// <param name="othersPlaying">How many will be free once their heats end.</param>
    public static List<FreePlayer[]> Heats(List<FreePlayer> free, int maxSize, int othersPlaying, long now)
    {
        if (free.Count < 2)
        {
            return [];
        }
        // A small heat pays little, and its players would stay out of step with the rest.
        var everyone = free.Count + othersPlaying;
        var fairSize = everyone / Rules.Heats.CountFor(everyone, maxSize);
        var waitMs = free.Count < fairSize ? MixWaitMs : HeatWaitMs;
        if (othersPlaying > 0 && LongestWait(free, now) < waitMs)
        {
            return [];
        }

        List<FreePlayer[]> heats = [];
        var placed = 0;
        while (placed < free.Count)
        {
            var left = free.Count - placed;
            var heatsLeft = (left + maxSize - 1) / maxSize;
            var size = (left + heatsLeft - 1) / heatsLeft;
            heats.Add([.. free.GetRange(placed, size)]);
            placed += size;
        }
        return heats;
    }

    // Whoever has waited least sits out, so nobody does twice running. Of two who have just met, either may.
    static List<FreePlayer[]> PairAllButOne(List<FreePlayer> free)
    {
        var latestFirst = Enumerable.Reverse(free).OrderByDescending(player => (player.FreeSince, player.Games));
        var choices = latestFirst.Take(2).Select(sitter => PairNeighbours(free.FindAll(player => player != sitter)));
        return choices.MinBy(Repeats)!;
    }

    // The ways that pair neighbours in rank come first.
    static IEnumerable<List<FreePlayer[]>> AllWaysToPair(List<FreePlayer> free)
    {
        if (free.Count == 0)
        {
            return
            [
                [],
            ];
        }
        return from partner in free.Skip(1)
            from rest in AllWaysToPair(free.FindAll(player => player != free[0] && player != partner))
            select rest.Prepend([free[0], partner]).ToList();
    }

    static (int JustMet, int EarlierGames) Repeats(List<FreePlayer[]> pairs) =>
        (
            pairs.Count(pair => HaveJustMet(pair[0], pair[1])),
            pairs.Sum(pair => pair[0].OpponentIds.Count(id => id == pair[1].Id))
        );

    static List<FreePlayer[]> PairNeighbours(List<FreePlayer> free)
    {
        if (free.Count <= SmallField)
        {
            return AllWaysToPair(free).MinBy(Repeats)!;
        }
        List<FreePlayer[]> pairs = [.. free.Chunk(2)];
        for (var at = 0; at < pairs.Count && pairs.Count > 1; at++)
        {
            if (HaveJustMet(pairs[at][0], pairs[at][1]))
            {
                var neighbours = at + 1 < pairs.Count ? pairs[at + 1] : pairs[at - 1];
                SwapPartners(pairs[at], neighbours);
            }
        }
        return pairs;
    }

    static void SwapPartners(FreePlayer[] pair, FreePlayer[] neighbours)
    {
        for (var place = 0; place < 2; place++)
        {
            var newcomer = neighbours[place];
            if (!HaveJustMet(pair[0], newcomer) && !HaveJustMet(pair[1], neighbours[1 - place]))
            {
                neighbours[place] = pair[1];
                pair[1] = newcomer;
                return;
            }
        }
    }

    // With an even balance, the lower in rank starts.
    static FreePlayer[] StarterFirst(FreePlayer[] pair) =>
        pair[0].StartBalance < pair[1].StartBalance ? pair : [pair[1], pair[0]];

    static bool HaveJustMet(FreePlayer one, FreePlayer other) =>
        one.LastOpponentId == other.Id || other.LastOpponentId == one.Id;

    static long LongestWait(IEnumerable<FreePlayer> players, long now) => now - players.Min(player => player.FreeSince);
}
