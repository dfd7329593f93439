using System.Globalization;
using Games.Db;

namespace Games.Connect4;

/// <summary>Minutes for each player, and seconds that each move adds.</summary>
internal readonly record struct TimeControl(int Minutes, int Increment)
{
    public const int MaxMinutes = 60;
    public const int MaxIncrement = 60;

    public static readonly TimeControl[] Presets = [new(1, 0), new(3, 2), new(10, 0)];

    /// <summary>
    /// Reads <c>3+2</c>, or <c>3 2</c> as it comes out of a URL. Null for anything else, or out of range.
    /// </summary>
    public static TimeControl? Parse(string? text)
    {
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

    public override string ToString() => $"{Minutes}+{Increment}";
}

/// <summary>What a host chooses, a quick match looks for, and a rematch keeps.</summary>
internal sealed record Terms(TimeControl? Clock = null, bool Rated = false) : ITerms<Game>
{
    /// <summary>The players are strangers, whom quick match brought together.</summary>
    public bool IsQuickMatch { get; init; }

    public long InitialMs => (Clock?.Minutes ?? 0) * 60_000L;

    public long IncrementMs => (Clock?.Increment ?? 0) * 1000L;

    public bool Admits(Player player) => !Rated || player.HasAccount;

    public Game NewGame(Table table, long now)
    {
        var game = new Game(table with { Clock = $"{Clock}", Rated = Rated }, this)
        {
            Clocks = new(InitialMs, InitialMs),
            LagQuotas = new(LagQuota.AtStart(Clock), LagQuota.AtStart(Clock)),
            TurnSince = now,
        };
        return table.Taken == 2 ? game.Start(now) : game;
    }
}
