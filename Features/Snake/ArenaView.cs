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

    /// <summary>A change of class is what starts the animation again.</summary>
    internal string Beat => Arena.Ticks == 0 ? "still" : Arena.Ticks % 2 == 0 ? "even" : "odd";

    /// <summary>A line of no length, with round ends, is a dot.</summary>
    internal string Food
    {
        get
        {
            var path = NewPath();
            foreach (var cell in Arena.Food) path.Append(CultureInfo.InvariantCulture, $"M{cell.X} {cell.Y}h0");
            return path.ToString();
        }
    }

    internal static string Dash(SnakeState snake)
    {
        var length = snake.Body.Length - (snake.Body[^1] == snake.Body[^2] ? 2 : 1);
        return $"{length} {DashPeriod - length}";
    }

    internal static string Line(ReadOnlySpan<Cell> body, Cell? trail)
    {
        var path = NewPath().Append(CultureInfo.InvariantCulture, $"M{body[0].X} {body[0].Y}");
        var (corner, last) = (body[0], body[0]);
        for (var part = 1; part <= body.Length; part++)
        {
            var cell = part < body.Length ? body[part] : trail ?? last;
            if (cell.X != corner.X && cell.Y != corner.Y) corner = LineTo(last);
            last = cell;
        }
        LineTo(last);
        return path.ToString();

        Cell LineTo(Cell end)
        {
            path.Append(end.Y == corner.Y ? 'H' : 'V').Append(end.Y == corner.Y ? end.X : end.Y);
            return end;
        }
    }

    static StringBuilder NewPath() => (scratch ??= new()).Clear();
}
