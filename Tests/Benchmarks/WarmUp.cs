using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>The JIT compiles a busy method three times, and under some loads takes half a minute to finish.</summary>
internal static class WarmUp
{
    const int MinSteps = 3;
    const int MaxSteps = 20;

    // Less of a fall than this is noise.
    const double Level = 0.93;

    /// <summary>Repeats a step of the work until two in a row are no cheaper than the best one before.</summary>
    /// <param name="step">Takes a few seconds, and gives its cost.</param>
    /// <param name="atLeast">While the JIT has a long queue, its own cost is level too, and must not be mistaken for the end.</param>
    public static async Task UntilLevel(Func<Task<double>> step, TimeSpan atLeast = default)
    {
        var watch = Stopwatch.StartNew();
        while (watch.Elapsed < atLeast)
        {
            await step();
        }

        List<double> costs = [];
        while (costs.Count < MinSteps || (costs.Count < MaxSteps && IsFalling(costs)))
        {
            costs.Add(await step());
        }
    }

    static bool IsFalling(List<double> costs) => costs.TakeLast(2).Min() < Level * costs.SkipLast(2).Min();
}
