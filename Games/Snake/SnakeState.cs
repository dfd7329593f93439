using System.Collections.Immutable;

namespace Games.Snake;

internal enum Cause
{
    Wall,
    Body,
    HeadOn,
    Left,
}

/// <param name="Other">The seat of the snake that it hit, which may be its own.</param>
/// <param name="Remains">Its body as it died.</param>
internal sealed record Death(Cause Cause, int? Other, int Tick, ImmutableArray<Cell> Remains);

/// <summary>One snake.</summary>
/// <param name="Body">
/// Head first. It repeats its last cell on the tick that it eats, and is empty once it is dead.
/// </param>
internal sealed record SnakeState(ImmutableArray<Cell> Body, Direction Heading, int Score = 0, Death? Death = null)
{
    /// <summary>What it is known by, from 0. It is its seat's mark.</summary>
    public int Number { get; init; }

    /// <summary>Where its tail was a tick ago, for drawing the glide.</summary>
    public Cell? Trail { get; init; }

    public bool IsAlive => Death is null;
    public Cell Head => Body[0];

    public SnakeState Advance() => this with { Body = [Head.Step(Heading), .. Body.AsSpan()[..^1]], Trail = Body[^1] };

    public SnakeState Eat() => this with { Body = Body.Add(Body[^1]), Score = Score + 1 };

    public SnakeState Die(Cause cause, int tick, int? other = null) =>
        this with
        {
            Body = [],
            Death = new(cause, other, tick, Body),
        };
}
