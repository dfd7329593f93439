namespace Games;

/// <summary>Why a rule said no. <c>Features/Common/Refusals.cs</c> has the words and the status code for each.</summary>
internal enum Refusal
{
    UnknownGame,
    NotSeated,
    NotHost,
    GameFull,
    TooManyGames,
    NotStarted,
    AlreadyStarted,
    StillRunning,
    GameOver,
    OpponentDeleted,
    NotYourTurn,
    ColumnFull,
    StaleVersion,
    TimeIsUp,
    NeedsAccount,
    TooLateToAbort,
    NothingToTakeBack,
    NoTakebackWhenRated,
    NoOffer,
    OfferedAlready,
    TooManyOffers,
    ComputerPlaysOn,
    NoClaimWithoutClock,
    OpponentNotGone,
    TooFewSnakes,
    SnakeIsOut,
    Paused,
}

/// <summary>What a rule gives: the next value, or a refusal.</summary>
internal readonly record struct Outcome<T>(T? Value, Refusal? Refusal) where T : class
{
    public static implicit operator Outcome<T>(T value) => new(value, null);

    public static implicit operator Outcome<T>(Refusal refusal) => new(null, refusal);

    public Outcome<TNext> Then<TNext>(Func<T, TNext> next) where TNext : class => new(Value is null ? null : next(Value), Refusal);
}
