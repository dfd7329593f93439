namespace Games.Benchmarks;

/// <summary>What the workloads share. Each is the same for every contender, and counts what clients receive.</summary>
internal static class Workloads
{
    public const string Draw = "121212212121343434434343565656656565777777";

    /// <summary>Red wins with move 19.</summary>
    public const string UsualGame = "1212122121213434343";

    public static double Percentile(IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToArray();
        return sorted[(int)((sorted.Length - 1) * share + 0.5)];
    }

    public static async Task<T[]> Many<T>(int count, Func<int, Task<T>> make)
    {
        var made = new T[count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = 16 };
        await Parallel.ForAsync(0, count, options, async (number, _) => made[number] = await make(number));
        return made;
    }
}
