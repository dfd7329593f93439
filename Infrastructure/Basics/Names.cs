using System.Globalization;
using System.Text;

namespace LivePages;

/// <summary>What may be a name. Any script is welcome; what could hide or disguise one is not.</summary>
public static class Names
{
    const int MaxBytes = 8 * 1024;

    /// <summary>A person's name, of 1 to 24 characters.</summary>
    public static CheckedText Nickname(string typed) => Check(typed, T("nickname"), minLength: 1);

    /// <summary>The name of a thing, and not of a person.</summary>
    public static CheckedText Title(string typed) => Check(typed, T("name"), minLength: 1, maxLength: 60);

    /// <summary>
    /// Equal for all spellings of a name: NFKC, then upper case, with nothing invisible and single spaces.
    /// </summary>
    public static string Key(string name)
    {
        // The case is changed on the decomposed form, because a few letters have a capital only there.
        return VisibleForm(name).ToLowerInvariant().ToUpperInvariant().Normalize(NormalizationForm.FormKC);
    }

    /// <summary>In NFKD, with nothing invisible and single spaces.</summary>
    public static string VisibleForm(string name)
    {
        var visible = name.EnumerateRunes().Where(rune => !IsInvisible(rune));
        var wellFormed = visible.Select(rune => IsIllFormed(rune) || rune.Value == 0 ? Rune.ReplacementChar : rune);
        var decomposed = string.Concat(wellFormed).Normalize(NormalizationForm.FormKD);
        var words = decomposed.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    /// <summary>Trims and normalises a name, or says what is wrong with it.</summary>
    /// <param name="what">What the messages call it, such as "nickname".</param>
    public static CheckedText Check(string typed, Text what, int minLength, int maxLength = 24)
    {
        // Half a surrogate pair is read as the replacement character. Normalize would throw on it.
        if (typed.EnumerateRunes().Any(IsIllFormed))
        {
            return CheckedText.Invalid(T("That {what} has a character that is not valid text.", what));
        }

        var name = typed.Trim().Normalize();
        var length = new StringInfo(name).LengthInTextElements;
        if (length == 0)
        {
            return CheckedText.Invalid(T("Type a {what}.", what));
        }

        if (length < minLength || length > maxLength)
        {
            return CheckedText.Invalid(
                T("A {what} has {min} to {max} characters; that one has {length}.", what, minLength, maxLength, length)
            );
        }

        if (Encoding.UTF8.GetByteCount(name) > MaxBytes)
        {
            return CheckedText.Invalid(T("That {what} is larger than 8 KB.", what));
        }

        if (name.EnumerateRunes().Any(IsControl))
        {
            return CheckedText.Invalid(
                T("A {what} cannot have control characters, line breaks or direction overrides.", what)
            );
        }

        if (!name.EnumerateRunes().Any(IsVisible))
        {
            return CheckedText.Invalid(T("A {what} needs a character that can be seen.", what));
        }

        return new CheckedText(name);
    }

    static bool IsIllFormed(Rune rune) =>
        rune == Rune.ReplacementChar || (rune.Value & 0xFFFE) == 0xFFFE || rune.Value is >= 0xFDD0 and <= 0xFDEF;

    static bool IsControl(Rune rune) =>
        Rune.IsControl(rune)
        || rune.Value is 0x061C or 0x200E or 0x200F or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);

    static bool IsVisible(Rune rune) =>
        (Rune.IsLetter(rune) || Rune.IsNumber(rune) || Rune.IsPunctuation(rune) || Rune.IsSymbol(rune))
        && !IsBlankLetter(rune);

    // Joiners and variation selectors belong in many names, but cannot be what tells two apart.
    static bool IsInvisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format
        || IsBlankLetter(rune)
        || rune.Value
            is 0x034F
                or 0x17B4
                or 0x17B5
                or 0x2065
                or (>= 0xFFF0 and <= 0xFFF8)
                or (>= 0x180B and <= 0x180F)
                or (>= 0xFE00 and <= 0xFE0F)
                or (>= 0xE0000 and <= 0xE0FFF);

    // The Hangul fillers and the empty Braille cell count as letters or symbols, but draw nothing.
    static bool IsBlankLetter(Rune rune) => rune.Value is 0x115F or 0x1160 or 0x3164 or 0xFFA0 or 0x2800;
}
