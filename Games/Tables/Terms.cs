namespace Games.Tables;

/// <summary>What a host chooses, a quick match looks for, and a rematch keeps.</summary>
/// <param name="Clock">The time control, such as "3+2", or empty.</param>
internal sealed record Terms(string Clock = "", bool Rated = false, Choices Choices = default)
{
    /// <summary>The clock gives days for each move, as "3d" does.</summary>
    public bool IsSlow => Clock.EndsWith('d');

    /// <summary>The clock needs the players to stay until the game is over.</summary>
    public bool HasLiveClock => Clock != "" && !IsSlow;

    public bool Admits(Player player) => !Rated || player.HasAccount;
}

/// <summary>The terms that only one kind of game has, such as <c>grid=small&amp;speed=fast</c>.</summary>
internal readonly record struct Choices
{
    readonly string? text;

    public Choices(string text) => this.text = text == "" ? null : text;

    /// <summary>Empty for a field that the game does not have.</summary>
    public string this[string field]
    {
        get
        {
            var pairs = ToString().Split('&').Select(pair => pair.Split('='));
            return pairs.FirstOrDefault(pair => pair[0] == field)?[1] ?? "";
        }
    }

    /// <summary>Adds the fields that these lack, as those of a game from before a choice was added do.</summary>
    public Choices Or(Choices usual) => new($"{text}&{usual}".Trim('&'));

    public Choices With(string field, string value) => new($"{text}&{field}={value}".TrimStart('&'));

    public override string ToString() => text ?? "";
}

/// <summary>What the players of a table may do. Whoever makes the table decides, and it never changes.</summary>
internal sealed record TableOptions
{
    public static readonly TableOptions Friendly = new();

    public bool AllowsTakebacks { get; init; } = true;

    /// <summary>Without this, a player who never makes a first move loses, where the game would be called off.</summary>
    public bool AllowsAbort { get; init; } = true;

    public bool AllowsRematch { get; init; } = true;

    /// <summary>Whether the site may analyse this game's positions for its players while it runs.</summary>
    public bool AllowsAnalysis { get; init; } = true;

    /// <summary>
    /// The players were seated by someone else. They are taken to the game, it starts by itself, and they cannot give
    /// their seats up.
    /// </summary>
    public bool HasFixedSeats { get; init; }
}
