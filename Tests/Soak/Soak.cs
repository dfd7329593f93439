namespace Games.Tests.Soak;

/// <summary>
/// <c>task soak</c> runs these at full size on <c>bin/games</c>. As ordinary tests they are short. Nothing runs beside
/// them.
/// </summary>
[CollectionDefinition(DisableParallelization = true)]
public sealed class Soak
{
    public static readonly bool IsFull = Environment.GetEnvironmentVariable("SOAK") == "full";

    public static int Size(int full, int brief) => IsFull ? full : brief;

    public static void Note(string figure) => TestContext.Current.TestOutputHelper?.WriteLine(figure);
}
