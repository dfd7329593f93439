using System.Security.Cryptography;

namespace LivePages;

/// <summary>How ids, times and enums are written, in the database and everywhere else.</summary>
public static class Values
{
    /// <summary>Five random bits a letter, so 60 by default, without the letters that are easily misread.</summary>
    public static string NewId(int length = 12) =>
        RandomNumberGenerator.GetString("abcdefghijkmnpqrstuvwxyz23456789", length);

    /// <summary>The time in milliseconds since 1970, which is how times are stored.</summary>
    public static long Now(this TimeProvider clock) => clock.GetUtcNow().ToUnixTimeMilliseconds();

    /// <summary>An enum's value as it is stored and sent: its name in lower case.</summary>
    public static string Word<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>Unlike <see cref="Enum.Parse(Type, string)"/>, takes no numbers and no lists.</summary>
    public static T? FromWord<T>(string? word)
        where T : struct, Enum => (T?)FromWord(typeof(T), word);

    internal static object? FromWord(Type enumType, string? word)
    {
        var name = Array.Find(Enum.GetNames(enumType), name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        return name is null ? null : Enum.Parse(enumType, name);
    }

    /// <summary>All of an enum's words, for a message: "me, them or random".</summary>
    internal static string Words(Type enumType)
    {
        var words = Array.ConvertAll(Enum.GetNames(enumType), name => name.ToLowerInvariant());
        return $"{string.Join(", ", words[..^1])} or {words[^1]}";
    }
}
