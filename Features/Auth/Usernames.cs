using System.Globalization;

namespace Games.Features.Auth;

/// <summary>Register one as a singleton to keep any account from looking like this name.</summary>
internal sealed record ReservedName(string Name, Text Refusal);

/// <summary>What may be the name of an account.</summary>
internal static class Usernames
{
    /// <summary>A username is also one segment of a URL.</summary>
    public static CheckedText Check(string typed, IEnumerable<ReservedName> reserved)
    {
        var name = Names.Check(typed, T("username"), minLength: 3);
        if (name.Error is not null)
        {
            return name;
        }

        var key = Names.Key(name.Value);
        if (key.AsSpan().ContainsAny(@"/\?#%"))
        {
            return CheckedText.Invalid(T("A username cannot have any of {signs}", @"/ \ ? # %"));
        }

        if (new StringInfo(key).LengthInTextElements < 3)
        {
            return CheckedText.Invalid(T("A username needs 3 characters that can be seen."));
        }

        if (LooksLike(name.Value, Player.DeletedName) || LooksLike(name.Value, Player.BannedName))
        {
            return CheckedText.Invalid(T("That username is taken."));
        }
        if (reserved.FirstOrDefault(other => LooksLike(name.Value, other.Name)) is { } lookAlike)
        {
            return CheckedText.Invalid(lookAlike.Refusal);
        }

        if (key.Trim('.') == "")
        {
            return CheckedText.Invalid(T("A username needs more than dots."));
        }

        if (Uri.EscapeDataString(name.Value).Length > 2000)
        {
            return CheckedText.Invalid(T("That username has too many accents to fit in a link."));
        }

        return name;
    }

    /// <summary>
    /// Like <see cref="Names.Key"/>, but also equal for letters whose capital depends on the language: i, İ and ı, or ß and
    /// SS. The key is stored, and so cannot learn this itself.
    /// </summary>
    public static string LoginKey(string name) =>
        Names.Key(name).Replace('İ', 'I').Replace('ı', 'I').Replace("ß", "SS").Replace("ẞ", "SS");

    public static bool LooksLike(string name, string reserved)
    {
        var look = LookAlikes.Look(reserved).Replace(" ", "");
        return LookAlikes.Look(name).Replace(" ", "") == look || LookAlikes.LowerLook(name).Replace(" ", "") == look;
    }
}
