namespace LivePages;

/// <summary>Why a command is refused. Each kind has its status code.</summary>
public enum RefusalKind
{
    /// <summary>400: a field is wrong.</summary>
    BadInput,

    /// <summary>404: there is no such thing.</summary>
    NotFound,

    /// <summary>403: this visitor may not do it.</summary>
    NotAllowed,

    /// <summary>401: it needs an account.</summary>
    NeedsAccount,

    /// <summary>409: it cannot be done as things stand.</summary>
    NotNow,

    /// <summary>429: the visitor has too many of something.</summary>
    OverLimit,

    /// <summary>500: what is stored cannot be read.</summary>
    Damaged,
}

/// <summary>Why a rule said no, in words for the person who asked.</summary>
public sealed record Refusal(RefusalKind Kind, Text Text)
{
    /// <summary>The words in English, as a script is given them.</summary>
    public string Message => Text.English;

    /// <summary>Another write got there first. Whoever gets this reads again and retries, so no visitor sees it.</summary>
    public static readonly Refusal WriteConflict = NotNow(T("That changed just now. Try again."));

    /// <summary>The command is refused because it has worked already. A script is told so, but a page shows nothing.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>A visitor without a session is told to log in instead, since they may only have lost it.</summary>
    public bool MayBeLoggedOut { get; init; }

    /// <summary>A field is wrong. The message should name it.</summary>
    public static Refusal BadInput(Text message) => new(RefusalKind.BadInput, message);

    /// <summary>It cannot be done as things stand.</summary>
    public static Refusal NotNow(Text message) => new(RefusalKind.NotNow, message);

    /// <summary>This visitor may not do it.</summary>
    public static Refusal NotAllowed(Text message) => new(RefusalKind.NotAllowed, message);

    /// <summary>Marks it as <see cref="IsRepeat"/>.</summary>
    public Refusal AsRepeat() => this with { IsRepeat = true };

    /// <summary>Marks it as <see cref="IsRepeat"/> if the command has worked already.</summary>
    public Refusal AsRepeatIf(bool hasWorkedAlready) => hasWorkedAlready ? AsRepeat() : this;

    /// <summary>The refusal with its status code.</summary>
    public Problem ToProblem() =>
        Kind switch
        {
            RefusalKind.BadInput => new Problem(StatusCodes.Status400BadRequest, Text),
            RefusalKind.NeedsAccount => new Problem(StatusCodes.Status401Unauthorized, Text),
            RefusalKind.NotAllowed => new Problem(StatusCodes.Status403Forbidden, Text),
            RefusalKind.NotFound => new Problem(StatusCodes.Status404NotFound, Text),
            RefusalKind.NotNow => new Problem(StatusCodes.Status409Conflict, Text),
            RefusalKind.OverLimit => Problem.TooMany(Text, TimeSpan.FromMinutes(1)),
            _ => new Problem(StatusCodes.Status500InternalServerError, Text),
        };
}
