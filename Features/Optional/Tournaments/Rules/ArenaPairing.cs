namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>Someone who is ready for a game.</summary>
/// <param name="StartBalance">How many more games they have started than their opponents have.</param>
internal sealed record FreePlayer(
    string Id,
    long FreeSince,
    int Games = 0,
    string? LastOpponentId = null,
    int StartBalance = 0
);

/// <summary>
/// Who plays whom. Each rule takes the free players, the best first, and gives each new game's players by seat.
/// </summary>
internal static class Pairing
{
    // While others are playing, a short wait brings a choice of opponents.
    const int PairWaitMs = 2_000;
    const int HeatWaitMs = 5_000;
    const int RepeatWaitMs = 15_000;

    public static List<FreePlayer[]> Pairs(List<FreePlayer> free, bool areOthersPlaying, long now)
    {
        if (free.Count < 2 || (areOthersPlaying && LongestWait(free, now) < PairWaitMs))
        {
            return [];
        }

        var pairs = free.Count % 2 == 0 ? PairNeighbours(free) : PairAllButOne(free);
        if (areOthersPlaying)
        {
            pairs.RemoveAll(pair => HaveJustMet(pair[0], pair[1]) && LongestWait(pair, now) < RepeatWaitMs);
        }
        return pairs.ConvertAll(StarterFirst);
    }

    public static List<FreePlayer[]> Heats(List<FreePlayer> free, int maxSize, bool areOthersPlaying, long now)
    {
        if (free.Count < 2 || (areOthersPlaying && LongestWait(free, now) < HeatWaitMs))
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
        return choices.MinBy(pairs => pairs.Count(pair => HaveJustMet(pair[0], pair[1])))!;
    }

    static List<FreePlayer[]> PairNeighbours(List<FreePlayer> free)
    {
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
