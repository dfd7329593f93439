namespace Games.Snake;

internal enum Mode
{
    Multi,
    Solo,
}

/// <summary>What begins the countdown: a second person's joining, or only the host.</summary>
internal enum StartRule
{
    Auto,
    Host,
}

internal enum Grid
{
    Small,
    Medium,
    Large,
}

internal enum Speed
{
    Relaxed,
    Slow,
    Normal,
    Fast,
}

/// <summary>What a host chooses, and a rematch keeps.</summary>
internal readonly record struct Setup(Grid Grid, Speed Speed)
{
    /// <summary>What a round has unless its host chooses otherwise, and what every quick match has.</summary>
    public static readonly Setup Usual = new(Grid.Medium, Speed.Normal);

    public Choices Choices => new($"grid={Grid}&speed={Speed}".ToLowerInvariant());

    public (int Width, int Height) Size =>
        Grid switch
        {
            Grid.Small => (15, 15),
            Grid.Medium => (25, 25),
            _ => (40, 30),
        };

    public int MaxSnakes => Grid == Grid.Small ? 4 : 8;

    public double CellsPerSecond =>
        Speed switch
        {
            Speed.Relaxed => 1000.0 / 600,
            Speed.Slow => 4,
            Speed.Normal => 7,
            _ => 12,
        };

    public int TickMs => (int)Math.Round(1000.0 / CellsPerSecond);

    /// <summary>Ten minutes, after which the longest of several snakes wins.</summary>
    public int MaxTicks => (int)Math.Round(600 * CellsPerSecond);

    public static Setup Of(Choices choices) =>
        new(Enum.Parse<Grid>(choices["grid"], ignoreCase: true), Enum.Parse<Speed>(choices["speed"], ignoreCase: true));

    /// <summary>Why a turn cannot be held for this tick, or null if it can.</summary>
    public Refusal? CheckHeldTurn(int? tick, int ticksSoFar)
    {
        var lastTick = ticksSoFar + (int)Math.Ceiling(CellsPerSecond);
        return tick > lastTick ? SnakeRefusals.TooFarAhead(lastTick) : null;
    }
}
