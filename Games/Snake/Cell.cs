namespace Games.Snake;

/// <summary>Clockwise, so that opposites are two apart.</summary>
internal enum Direction
{
    Up,
    Right,
    Down,
    Left,
}

/// <summary>Counted from the top left.</summary>
internal readonly record struct Cell(int X, int Y)
{
    public Cell Step(Direction direction) =>
        direction switch
        {
            Direction.Up => new(X, Y - 1),
            Direction.Right => new(X + 1, Y),
            Direction.Down => new(X, Y + 1),
            _ => new(X - 1, Y),
        };

    public int DistanceTo(Cell other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y);
}

internal static class Directions
{
    public static Direction Opposite(this Direction direction) => (Direction)(((int)direction + 2) % 4);

    /// <summary>Neither a reversal nor the way it is going already.</summary>
    public static bool CanTurnTo(this Direction heading, Direction turn) =>
        turn != heading && turn != heading.Opposite();
}
