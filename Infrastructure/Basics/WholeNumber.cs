using System.Globalization;

namespace LivePages;

/// <summary>The one parser for numbers that come from outside: in fields, queries, headers and settings.</summary>
public static class WholeNumber
{
    /// <summary>Null if the text is no whole number, or is out of range.</summary>
    public static long? Parse(string? text, long min = long.MinValue, long max = long.MaxValue)
    {
        var isNumber = long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= min && number <= max ? number : null;
    }

    internal static string Describe(long min, long max) => $"a whole number from {min} to {max}";
}
