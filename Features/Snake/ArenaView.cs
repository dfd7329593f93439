using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using Games.Snake;

namespace Games.Features.Snake;

/// <summary>
/// An arena as SVG paths, a unit to a cell. A snake's line runs from its head to where its tail was a tick ago, and one
/// dash of its length slides along that line, which is the whole of the glide.
/// </summary>
public sealed class ArenaView
{
    // The dash and its gap always add up to this, so one animation in snake.css fits every length.
    const int DashPeriod = 2000;

    [ThreadStatic]
    static StringBuilder? scratch;

    internal ArenaView(Arena? arena) => Arena = arena ?? new Arena(0, 0, [], [], default);

    internal Arena Arena { get; }

    /// <summary>A replay's board brings its scores with it. A live one has them in the panel beside it.</summary>
    internal bool WithScores { get; init; }

    /// <summary>Each snake's number and score, such as "0:3 1:5".</summary>
    internal string? Scores =>
        WithScores ? string.Join(' ', Arena.Snakes.Select(snake => $"{snake.Number}:{snake.Score}")) : null;

    /// <summary>A change of class is what starts the animation again.</summary>
    internal string TickClass =>
        Arena.Ticks switch
        {
            0 => "still",
            var ticks when ticks % 2 == 0 => "even",
            _ => "odd",
        };

    /// <summary>A line of no length, with round ends, is a dot.</summary>
    internal string Food
    {
        get
        {
            var path = NewPath();
            foreach (var cell in Arena.Food)
            {
                path.Append(CultureInfo.InvariantCulture, $"M{cell.X} {cell.Y}h0");
            }

            return path.ToString();
        }
    }

    internal static string Dash(SnakeState snake)
    {
        var hasJustEaten = snake.Body[^1] == snake.Body[^2];
        var length = snake.Body.Length - (hasJustEaten ? 2 : 1);
        return $"{length} {DashPeriod - length}";
    }

    /// <summary>A path with a point only at each corner.</summary>
    internal static string Line(ReadOnlySpan<Cell> body, Cell? trail)
    {
        var path = NewPath().Append(CultureInfo.InvariantCulture, $"M{body[0].X} {body[0].Y}");
        var corner = body[0];
        var previous = body[0];
        foreach (var cell in body[1..])
        {
            Extend(cell);
        }

        if (trail is not null)
        {
            Extend(trail.Value);
        }

        DrawTo(previous);
        return path.ToString();

        void Extend(Cell cell)
        {
            var hasTurned = cell.X != corner.X && cell.Y != corner.Y;
            if (hasTurned)
            {
                DrawTo(previous);
            }

            previous = cell;
        }

        void DrawTo(Cell end)
        {
            if (end.Y == corner.Y)
            {
                path.Append('H').Append(end.X);
            }
            else
            {
                path.Append('V').Append(end.Y);
            }

            corner = end;
        }
    }

    /// <summary>
    /// The body of a snake that died on this tick, without a head that is beyond the wall. Else null.
    /// </summary>
    internal ImmutableArray<Cell>? FreshRemains(SnakeState snake)
    {
        if (snake.Death is not { } death || death.Tick != Arena.Ticks)
        {
            return null;
        }

        return Arena.Contains(death.Remains[0]) ? death.Remains : death.Remains[1..];
    }

    static StringBuilder NewPath()
    {
        scratch ??= new StringBuilder();
        return scratch.Clear();
    }
}
