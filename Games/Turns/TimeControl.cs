using System.Globalization;

namespace Games.Turns;

/// <summary>Minutes for each player and seconds that each move adds, or else a limit for each turn.</summary>
internal readonly record struct TimeControl(int Minutes, int Increment)
{
    public const int MaxMinutes = 60;
    public const int MaxIncrement = 60;
    const int SecondsADay = 24 * 60 * 60;

    /// <summary>How long each turn may take, or 0 for a clock that runs down over the whole game.</summary>
    public int TurnSeconds { get; private init; }

    public bool IsPerTurn => TurnSeconds > 0;

    /// <summary>How many days each turn may take, or 0 for a clock that is played in one sitting.</summary>
    public int TurnDays => TurnSeconds / SecondsADay;

    public long InitialMs => IsPerTurn ? TurnSeconds * 1000L : Minutes * 60_000L;
    public long IncrementMs => Increment * 1000L;

    /// <summary>How long a player has for forty moves, by which clocks are compared.</summary>
    public long EstimatedSeconds => Minutes * 60 + 40L * (Increment + TurnSeconds);

    /// <summary>Reads <c>30s</c>, <c>3d</c>, <c>3+2</c>, or <c>3 2</c> as it comes out of a URL. Null for anything else, or out of range.</summary>
    public static TimeControl? Parse(string? text)
    {
        if (text is [.. var digits, ('s' or 'd') and var unit])
        {
            var isNumber = short.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count);
            var seconds = unit == 'd' ? (long)count * SecondsADay : count;
            return isNumber && seconds is > 0 and <= int.MaxValue
                ? new TimeControl { TurnSeconds = (int)seconds }
                : null;
        }
        if (text?.Trim().Split('+', ' ') is not [var first, var second])
        {
            return null;
        }

        if (!int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var minutes))
        {
            return null;
        }

        if (!int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var increment))
        {
            return null;
        }

        var isInRange = minutes is >= 1 and <= MaxMinutes && increment <= MaxIncrement;
        return isInRange ? new TimeControl(minutes, increment) : null;
    }

    public override string ToString() =>
        this switch
        {
            { TurnDays: > 0 } => $"{TurnDays}d",
            { IsPerTurn: true } => $"{TurnSeconds}s",
            _ => $"{Minutes}+{Increment}",
        };
}
