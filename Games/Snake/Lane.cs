using System.Collections.Immutable;
using System.Globalization;

namespace Games.Snake;

/// <summary>Where one snake starts: at one end of a row, with the whole width ahead of it.</summary>
/// <param name="Number">What the snake is known by, from 0. It picks its colour too.</param>
internal readonly record struct Lane(int Number, int Row, Direction Heading)
{
    /// <summary>
    /// Evenly spaced lanes, given out by lot. Neighbours face opposite ways. Rounds that were stored without their
    /// lanes replay through this, so it must never change.
    /// </summary>
    public static ImmutableArray<Lane> Draw(int height, int snakes, ulong seed)
    {
        var random = new SeededRandom(seed);
        var freePlaces = Enumerable.Range(0, snakes).ToList();
        List<Lane> lanes = [];
        while (freePlaces.Count > 0)
        {
            random = random.Next;
            var place = freePlaces[random.Below(freePlaces.Count)];
            freePlaces.Remove(place);

            var heading = place % 2 == 0 ? Direction.Right : Direction.Left;
            var row = (2 * place + 1) * height / (2 * snakes);
            lanes.Add(new Lane(lanes.Count, row, heading));
        }
        return [.. lanes];
    }

    /// <summary>A lane for a latecomer, as far from the others as can be, that moves none of them.</summary>
    public static Lane Between(ImmutableArray<Lane> taken, int height, int number)
    {
        var row = Enumerable.Range(1, height - 2).MaxBy(row => taken.Min(lane => Math.Abs(lane.Row - row)));
        var neighbour = taken.MinBy(lane => Math.Abs(lane.Row - row));
        return new Lane(number, row, neighbour.Heading.Opposite());
    }

    /// <summary>As stored: the number, the row and the heading of each, such as "0:6:Right 1:18:Left".</summary>
    public static string Format(ImmutableArray<Lane> lanes) =>
        string.Join(' ', lanes.Select(lane => $"{lane.Number}:{lane.Row}:{lane.Heading}"));

    public static ImmutableArray<Lane> Parse(string text) =>
        [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(ParseOne)];

    static Lane ParseOne(string text)
    {
        var parts = text.Split(':');
        var number = int.Parse(parts[0], CultureInfo.InvariantCulture);
        var row = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return new Lane(number, row, Enum.Parse<Direction>(parts[2]));
    }
}
