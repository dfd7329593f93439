namespace LivePages;

/// <summary>Text that someone typed, in the form in which it is stored, or what is wrong with it.</summary>
public readonly record struct CheckedText(string Value, Text? Error = null)
{
    /// <summary>A text that is refused, with the words to tell its writer.</summary>
    public static CheckedText Invalid(Text error) => new("", error);
}
