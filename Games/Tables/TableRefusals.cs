namespace Games.Tables;

/// <summary>The refusals that all games share. Each game has more of its own.</summary>
internal static class TableRefusals
{
    public static readonly Refusal UnknownGame = new(
        RefusalKind.NotFound,
        T("There is no such game. The link may be cut short, or its host deleted it.")
    );
    public static readonly Refusal NotSeated = new(RefusalKind.NotAllowed, T("You have no seat in this game."))
    {
        MayBeLoggedOut = true,
    };
    public static readonly Refusal NotHost = new(
        RefusalKind.NotAllowed,
        T("Only the player who made this game can do that.")
    );
    public static readonly Refusal NeedsAccount = new(
        RefusalKind.NeedsAccount,
        T("A rated game is between accounts. Log in or register.")
    );
    public static readonly Refusal TooManyGames = new(
        RefusalKind.OverLimit,
        T("You have too many unfinished games. Finish or delete one first.")
    );
    public static readonly Refusal Damaged = new(
        RefusalKind.Damaged,
        T("This game's stored record is damaged, so it cannot be shown or played. Other games are not affected.")
    );
    public static readonly Refusal GameFull = Refusal.NotNow(T("This game is full. You can watch it."));
    public static readonly Refusal NotStarted = Refusal.NotNow(T("This game has not started yet."));
    public static readonly Refusal AlreadyStarted = Refusal.NotNow(T("This game has already started."));
    public static readonly Refusal StillRunning = Refusal.NotNow(T("This game is still running."));
    public static readonly Refusal GameOver = Refusal.NotNow(T("This game is over."));
    public static readonly Refusal OpponentIsGone = Refusal.NotNow(
        T("Your opponent has deleted their account, or is banned.")
    );
    public static readonly Refusal NoRematch = Refusal.NotNow(T("This game was paired for you, so it has no rematch."));
    public static readonly Refusal NotYourTurn = Refusal.NotNow(T("It is not your turn."));

    /// <summary>A player's command names an older version of the board.</summary>
    public static readonly Refusal StaleVersion = Refusal.NotNow(
        T("The board has changed since you saw it, so nothing was done.")
    );
}
