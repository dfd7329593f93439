namespace LivePages;

/// <summary>
/// What a rule gives: the next value, or a refusal. A handler may return it, and only the refusal is then sent. The
/// value never is, since it may hold secrets.
/// </summary>
public readonly record struct Outcome<T>(T? Value, Refusal? Refusal) : IResult
    where T : class
{
    /// <summary>The rule said yes.</summary>
    public static implicit operator Outcome<T>(T value) => new(value, null);

    /// <summary>The rule said no.</summary>
    public static implicit operator Outcome<T>(Refusal refusal) => new(null, refusal);

    /// <summary>Goes on with the value, or passes the refusal on.</summary>
    public Outcome<TNext> Then<TNext>(Func<T, TNext> next)
        where TNext : class => new(Value is null ? null : next(Value), Refusal);

    /// <summary>The answer to a command that had this outcome.</summary>
    public CommandResult ToResult() => Refusal.ToResult();

    Task IResult.ExecuteAsync(HttpContext httpContext) => ToResult().ExecuteAsync(httpContext);
}
