namespace Games.Features.Players;

/// <summary>Register one as a singleton to refuse some names, wherever a new one is given.</summary>
internal interface INameRule
{
    /// <summary>Why this name cannot be had, or null if it can.</summary>
    string? Check(string name);
}

internal static class NameRules
{
    public static string? Check(this IEnumerable<INameRule> rules, string name) =>
        rules.Select(rule => rule.Check(name)).FirstOrDefault(error => error is not null);
}
