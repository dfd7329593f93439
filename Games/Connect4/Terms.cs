using System.Globalization;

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
internal sealed record Terms(TimeControl? Clock = null, bool Rated = false, Openings Openings = Openings.Empty)
    : ITerms<Game>
{
    /// <summary>The players are strangers, whom quick match brought together.</summary>
    public bool IsQuickMatch { get; init; }

    /// <summary>The moves that the game starts from. A balanced one is chosen as the game is made.</summary>
    public string Opening { get; init; } = "";

    /// <summary>The game before had the same opening, with the colours swapped.</summary>
    public bool RepeatsOpening { get; init; }

    public long InitialMs => (Clock?.Minutes ?? 0) * 60_000L;

    public long IncrementMs => (Clock?.Increment ?? 0) * 1000L;

    public bool Admits(Player player) => !Rated || player.HasAccount;

    /// <summary>Each balanced opening is played twice, so that both players have each side of it.</summary>
    public Terms ForRematchOf(string gameId)
    {
        if (Openings == Openings.Empty)
        {
            return this;
        }

        var opening = RepeatsOpening ? BalancedOpenings.Choose(gameId, except: Opening) : Opening;
        return this with { Opening = opening, RepeatsOpening = !RepeatsOpening };
    }

    public Game NewGame(Table table, long now)
    {
        var needsOpening = Openings == Openings.Balanced && Opening == "";
        var terms = needsOpening ? this with { Opening = BalancedOpenings.Choose(table.Id) } : this;
        var game = new Game(table with { Clock = $"{Clock}", Rated = Rated }, terms)
        {
            Clocks = new(InitialMs, InitialMs),
            LagQuotas = new(LagQuota.AtStart(Clock), LagQuota.AtStart(Clock)),
            TurnSince = now,
        };
        return table.Taken == 2 ? game.Start(now) : game;
    }
}
