using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LivePages.Testing;

/// <summary>Waits for conditions, so that no test sleeps.</summary>
public static class Wait
{
    /// <summary>Long enough for a busy machine. A test that passes never waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>Waits until the condition holds, or fails and names it.</summary>
    public static Task Until(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        Until(() => Task.FromResult(condition()), what);

    /// <summary>The same, for a condition that has to ask the app.</summary>
    public static async Task Until(
        Func<Task<bool>> condition,
        [CallerArgumentExpression(nameof(condition))] string what = "",
        TimeSpan? patience = null
    )
    {
        var waited = Stopwatch.StartNew();
        using var poll = new PeriodicTimer(TimeSpan.FromMilliseconds(10));
        while (!await condition())
        {
            Assert.True(waited.Elapsed < (patience ?? Patience), $"Gave up waiting for: {what}");
            await poll.WaitForNextTickAsync();
        }
    }
}
