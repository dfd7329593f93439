using RazorSlices;

namespace Games.Features.Auth;

/// <summary>One of the account forms: what to show again, which is never a password, and every error.</summary>
public sealed record AccountForm(string ReturnUrl, string Username = "")
{
    readonly Dictionary<string, Text> errorsByBox = [];

    /// <summary>What other features show on the account's page.</summary>
    internal RazorSlice[] Sections { get; init; } = [];

    internal bool IsBot { get; init; }

    internal bool HasErrors => errorsByBox.Count > 0;

    /// <param name="error">Null adds nothing.</param>
    internal void AddError(string boxId, Text? error)
    {
        if (error is not null)
        {
            errorsByBox[boxId] = error;
        }
    }

    /// <summary>
    /// Gives a limit's problem this form as its page, so that it costs neither the typed name nor the way back.
    /// </summary>
    internal Problem ShowIn(Problem problem, string boxId, Func<AccountForm, RazorSlice> page)
    {
        AddError(boxId, problem.Text);
        return problem with { Page = page(this) };
    }

    /// <param name="purpose">The <c>autocomplete</c> value, by which a password manager knows the box.</param>
    /// <param name="isFirst">The box takes the focus, unless there is an error to go to.</param>
    /// <param name="shownText">For a box that is neither a name nor a password.</param>
    internal RazorSlice Box(
        string id,
        Text label,
        string purpose,
        Text? hint = null,
        string? name = null,
        bool isFirst = false,
        string? shownText = null
    )
    {
        var error = errorsByBox.GetValueOrDefault(id);
        var value = purpose is "username" or "one-time-code" ? Username : shownText;
        var hasFocus = HasErrors ? error is not null : isFirst;
        return FormBox.Create(new BoxView(id, name ?? id, label, purpose, value, error, hint, hasFocus));
    }
}

public sealed record BoxView(
    string Id,
    string Name,
    Text Label,
    string Purpose,
    string? Value,
    Text? Error,
    Text? Hint,
    bool Focus
);
