using System.Globalization;

namespace Games.Connect4;

/// <summary>Minutes for each player, and seconds that each move adds.</summary>
internal readonly record struct TimeControl(int Minutes, int Increment)
{
    public const int MaxMinutes = 60, MaxIncrement = 60;

    public static readonly TimeControl[] Presets = [new(1, 0), new(3, 2), new(10, 0)];

    /// <summary>From <c>3+2</c>, or <c>3 2</c> as a URL reads it. Null for anything else, or out of range.</summary>
    public static TimeControl? Parse(string? text) =>
        text?.Trim().Split('+', ' ') is [var first, var second] && Number(first) is >= 1 and <= MaxMinutes and var minutes && Number(second) is >= 0 and <= MaxIncrement and var increment
            ? new(minutes, increment)
            : null;

    public override string ToString() => $"{Minutes}+{Increment}";

    static int Number(string digits) => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
}

/// <summary>What a host chooses, a quick match looks for, and a rematch keeps.</summary>
internal readonly record struct Terms(TimeControl? Clock = null, bool Rated = false)
{
    public string Label => $"{Clock} {(Rated ? "rated" : "")}".Trim();
}
