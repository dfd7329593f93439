namespace LivePages;

/// <summary>Register one as a singleton to refuse some new names.</summary>
public interface INameRule
{
    /// <summary>Why this name is not allowed, or null. It is translated if a language has this very sentence.</summary>
    string? Check(string name);
}
