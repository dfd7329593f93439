namespace Games;

internal enum RefusalKind
{
    BadInput,
    NotFound,
    NotAllowed,
    NeedsAccount,
    NotNow,
    OverLimit,
    Damaged,
}

/// <summary>
/// Why a rule said no, in words for the player. These are shared by all games, and each game has more of its own.
/// </summary>
internal sealed record Refusal(RefusalKind Kind, string Message)
{
    public static readonly Refusal UnknownGame = new(
        RefusalKind.NotFound,
        "There is no such game. The link may be cut short, or its host deleted it."
    );
    public static readonly Refusal NotSeated = new(RefusalKind.NotAllowed, "You have no seat in this game.");
    public static readonly Refusal NotHost = new(
        RefusalKind.NotAllowed,
        "Only the player who made this game can do that."
    );
    public static readonly Refusal TooManyGames = new(
        RefusalKind.OverLimit,
        "You have too many unfinished games. Finish or delete one first."
    );
    public static readonly Refusal Damaged = new(RefusalKind.Damaged, Db.DamagedGameException.Explanation);
    public static readonly Refusal GameFull = NotNow("This game is full. You can watch it.");
    public static readonly Refusal NotStarted = NotNow("This game has not started yet.");
    public static readonly Refusal AlreadyStarted = NotNow("This game has already started.");
    public static readonly Refusal StillRunning = NotNow("This game is still running.");
    public static readonly Refusal GameOver = NotNow("This game is over.");
    public static readonly Refusal OpponentIsGone = NotNow("Your opponent has deleted their account, or is banned.");
    public static readonly Refusal Arranged = NotNow(
        "This game was paired for you, so it is played as it is: there are no takebacks, aborts or rematches."
    );
    public static readonly Refusal NotYourTurn = NotNow("It is not your turn.");

    /// <summary>A player's command names an older version of the board.</summary>
    public static readonly Refusal StaleVersion = NotNow(
        "The board has changed since the version that this was meant for."
    );

    /// <summary>
    /// Another write got there first. Whoever gets this reads again and retries, so no player sees it.
    /// </summary>
    public static readonly Refusal WriteConflict = NotNow("The game changed just now. Try again.");

    /// <summary>
    /// The command is refused because it has worked already. A script is told so, but a page shows nothing.
    /// </summary>
    public bool IsRepeat { get; init; }

    public static Refusal NotNow(string message) => new(RefusalKind.NotNow, message);

    public Refusal AsRepeat() => this with { IsRepeat = true };

    public Refusal AsRepeatIf(bool hasWorkedAlready) => hasWorkedAlready ? AsRepeat() : this;
}
