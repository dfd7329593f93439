namespace Games.Db;

/// <summary>Text that someone typed, in the form in which it is stored, or what is wrong with it.</summary>
internal readonly record struct CheckedText(string Value, string? Error = null)
{
    public static CheckedText Invalid(string error) => new("", error);
}
