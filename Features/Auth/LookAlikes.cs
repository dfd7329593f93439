using System.Globalization;
using System.Text;

namespace Games.Features.Auth;

/// <summary>Which names could be taken for each other, by the "skeleton" of Unicode's Technical Standard 39.</summary>
internal static class LookAlikes
{
    static readonly Lazy<Dictionary<Rune, string>> Prototypes = new(ReadTable);

    /// <summary>Equal for names that look alike as they are written, such as Molly and MoIIy.</summary>
    public static string Look(string name) => LowerLook(Skeleton(name));

    /// <summary>Equal for names that look alike in lower case, since a name is the same account in any case.</summary>
    public static string LowerLook(string name) => Skeleton(Skeleton(name.ToLowerInvariant()).ToLowerInvariant());

    static string Skeleton(string name)
    {
        var skeleton = new StringBuilder();
        foreach (var rune in Names.VisibleForm(name).EnumerateRunes())
        {
            skeleton.Append(Prototypes.Value.GetValueOrDefault(rune) ?? rune.ToString());
        }
        return skeleton.ToString().Normalize(NormalizationForm.FormD);
    }

    static Dictionary<Rune, string> ReadTable()
    {
        using var text = new StreamReader(typeof(LookAlikes).Assembly.GetManifestResourceStream("look-alikes.txt")!);
        Dictionary<Rune, string> prototypes = [];
        foreach (var line in text.ReadToEnd().Split('\n').Where(line => line is not ("" or ['#', ..])))
        {
            var runes = Array.ConvertAll(line.Split(' '), ParseRune);
            prototypes[runes[0]] = string.Concat(runes.Skip(1));
        }
        return prototypes;
    }

    static Rune ParseRune(string hex) => new(int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
}
