using System.Runtime.CompilerServices;

// In this namespace the two attributes hide xUnit's own, so every test has a time limit without asking for one.
namespace Games.Tests;

/// <summary>A test that hangs fails under its own name, and the others go on.</summary>
internal static class TimeLimits
{
    public const int SlowMs = 20 * 60_000;

    public static readonly int UsualMs = Soak.Soak.IsFull ? SlowMs : 3 * 60_000;
}

public sealed class FactAttribute : Xunit.FactAttribute
{
    public FactAttribute([CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber)
    {
        Timeout = TimeLimits.UsualMs;
    }
}

public sealed class TheoryAttribute : Xunit.TheoryAttribute
{
    public TheoryAttribute([CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber)
    {
        Timeout = TimeLimits.UsualMs;
    }
}
