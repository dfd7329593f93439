using System.Globalization;
using System.Text;

namespace Games.Infrastructure.Sessions;

/// <summary>A name as it will be stored, or what is wrong with it.</summary>
internal readonly record struct CheckedName(string Name, string? Fault);

/// <summary>What may be a name. Any script is welcome; what could hide or disguise one is not.</summary>
internal static class Names
{
    public const int Longest = 24;
    const int MostBytes = 8 * 1024;

    public static CheckedName Nickname(string typed) => Check(typed, "nickname", shortest: 1);

    /// <summary>A username is also one segment of a URL.</summary>
    public static CheckedName Username(string typed)
    {
        var (name, fault) = Check(typed, "username", shortest: 3);
        return new(name, fault ?? (
            Key(name).AsSpan().ContainsAny(@"/\?#%") ? @"A username cannot have / \ ? # or %."
            : new StringInfo(Key(name)).LengthInTextElements < 3 ? "A username needs 3 characters that can be seen."
            : Key(name) == Key(Db.AccountQueries.DeletedName) ? "That username is taken."
            : Key(name).Trim('.') == "" ? "A username needs more than dots."
            : Uri.EscapeDataString(name).Length > 2000 ? "That username has too many accents to fit in a link."
            : null));
    }

    /// <summary>Equal for all spellings of a name: NFKC, then upper case, with nothing invisible and single spaces.</summary>
    public static string Key(string name)
    {
        var shown = string.Concat(name.EnumerateRunes().Where(rune => !IsInvisible(rune)).Select(rune => IsIllFormed(rune) || rune.Value == 0 ? Rune.ReplacementChar : rune));
        // Through lower case and back, and normalised again, because a few letters have a capital only when decomposed.
        var words = shown.Normalize(NormalizationForm.FormKD).ToLowerInvariant().ToUpperInvariant().Normalize(NormalizationForm.FormKC).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    static CheckedName Check(string typed, string what, int shortest)
    {
        // Half a surrogate pair is read as the replacement character. Normalize would throw on it.
        if (typed.EnumerateRunes().Any(IsIllFormed)) return new(typed, $"That {what} has a character that is not valid text.");

        var name = typed.Trim().Normalize();
        var length = new StringInfo(name).LengthInTextElements;
        return new(name,
            length == 0 ? $"Type a {what}."
            : length < shortest || length > Longest ? $"A {what} has {shortest} to {Longest} characters; that one has {length}."
            : Encoding.UTF8.GetByteCount(name) > MostBytes ? $"That {what} is larger than 8 KB."
            : name.EnumerateRunes().Any(IsControl) ? $"A {what} cannot have control characters, line breaks or direction overrides."
            : !name.EnumerateRunes().Any(IsVisible) ? $"A {what} needs a character that can be seen."
            : null);
    }

    static bool IsIllFormed(Rune rune) => rune == Rune.ReplacementChar || (rune.Value & 0xFFFE) == 0xFFFE || rune.Value is >= 0xFDD0 and <= 0xFDEF;

    static bool IsControl(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is 0x061C or 0x200E or 0x200F or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);

    static bool IsVisible(Rune rune) =>
        (Rune.IsLetter(rune) || Rune.IsNumber(rune) || Rune.IsPunctuation(rune) || Rune.IsSymbol(rune)) && !IsBlankLetter(rune);

    // Joiners and variation selectors belong in many names, but cannot be what tells two apart.
    static bool IsInvisible(Rune rune) => Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format || IsBlankLetter(rune)
        || rune.Value is 0x034F or 0x17B4 or 0x17B5 or 0x2065 or (>= 0xFFF0 and <= 0xFFF8) or (>= 0x180B and <= 0x180F) or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0000 and <= 0xE0FFF);

    // The Hangul fillers and the empty Braille cell count as letters or symbols, but draw nothing.
    static bool IsBlankLetter(Rune rune) => rune.Value is 0x115F or 0x1160 or 0x3164 or 0xFFA0 or 0x2800;
}
