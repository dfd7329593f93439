using Games.Features.Common;
using Games.Infrastructure.Commands;
using RazorSlices;

namespace Games.Features.Auth;

/// <summary>An account form: what to show again, which is never a password, and every error.</summary>
public sealed record Form(string ReturnUrl, string Username = "")
{
    readonly Dictionary<string, string> errors = [];

    internal bool HasErrors => errors.Count > 0;

    internal Form Check(string id, string? error)
    {
        if (error is not null) errors[id] = error;
        return this;
    }

    /// <summary>The form again, so that a limit costs neither the typed name nor the way back.</summary>
    internal IResult Refused(Problem refusal, string id, Func<Form, RazorSlice> page) => refusal with { Page = page(Check(id, refusal.Detail)) };

    /// <param name="purpose">The <c>autocomplete</c> value, by which a password manager knows the box.</param>
    /// <param name="first">Takes the focus, unless there is an error to go to.</param>
    internal RazorSlice Box(string id, string label, string purpose, string? hint = null, string? name = null, bool first = false) => FormBox.Create(new(
        id, name ?? id, label, purpose, purpose == "username" ? Username : null, errors.GetValueOrDefault(id), hint, HasErrors ? errors.ContainsKey(id) : first));
}

public sealed record BoxView(string Id, string Name, string Label, string Purpose, string? Value, string? Error, string? Hint, bool Focus);
