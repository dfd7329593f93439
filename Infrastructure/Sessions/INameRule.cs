namespace LivePages;

/// <summary>Register one as a singleton to refuse some new names.</summary>
public interface INameRule
{
    /// <summary>Why this name is not allowed, or null.</summary>
    string? Check(string name);
}
