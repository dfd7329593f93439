namespace Games.Features.Optional.Tournaments.Rules;

internal static class Heats
{
    /// <summary>
    /// Deals players, the best first, into heats that are as even in size and strength as can be. If even heats would be
    /// too small for the game, the last players are left out.
    /// </summary>
    public static List<List<T>> Deal<T>(List<T> bestFirst, TableSize size)
    {
        var count = Math.Min(CountFor(bestFirst.Count, size.Max), bestFirst.Count / size.Min);
        var heats = Enumerable.Range(0, count).Select(_ => new List<T>()).ToList();
        foreach (var (at, player) in bestFirst.Take(count * size.Max).Index())
        {
            // The deal goes back and forth, so that the first heat does not get the best of each turn.
            var isForwards = at / count % 2 == 0;
            heats[isForwards ? at % count : count - 1 - at % count].Add(player);
        }
        return heats;
    }

    public static int CountFor(int players, int maxSize) => (players + maxSize - 1) / maxSize;
}
