using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using OrchardCore.Localization;
using OrchardCore.Localization.PortableObject;

namespace LivePages;

/// <summary>A sentence as the source has it.</summary>
/// <param name="Plural">Its other English form, if it counts something.</param>
internal readonly record struct Phrase(string English, string? Plural = null);

/// <summary>
/// One language, with its translations. An app has English, and each language for which it has a file such as
/// <c>Languages/de.po</c>. They are all registered as singletons.
/// </summary>
public sealed partial class Language
{
    const string ScriptContext = "script";
    const string ResourcePrefix = "languages/";

    static readonly AsyncLocal<Language?> Ambient = new();
    static readonly JsonSerializerOptions UnescapedJson = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    readonly Dictionary<string, string[]> translations = [];
    readonly ConcurrentDictionary<(Phrase, int Form), CompositeFormat> formats = new();
    readonly Func<int, int> formOf = count => count == 1 ? 0 : 1;

    /// <summary>Reads a language from the texts of its PO files. A later file wins.</summary>
    /// <param name="code">Such as <c>de</c> or <c>pt-PT</c>.</param>
    public Language(string code, params IEnumerable<string> files)
    {
        Code = code;
        Culture = CultureInfo.GetCultureInfo(code, predefinedOnly: true);
        IsRightToLeft = Culture.TextInfo.IsRightToLeft;
        if (files.Any())
        {
            formOf = PluralRuleOf(Culture) ?? formOf;
            ScriptTexts = ReadTranslations(files);
        }
    }

    /// <summary>The language of the source. It stands in for any missing translation.</summary>
    public static Language English { get; } = new("en");

    /// <summary>The language of the request that is being answered, or of the viewer whose frame is being rendered.</summary>
    public static Language Current
    {
        get => Ambient.Value ?? English;
        set => Ambient.Value = value == English ? null : value;
    }

    /// <summary>For <c>&lt;html lang&gt;</c>.</summary>
    public string Code { get; }

    /// <summary>For <c>&lt;html dir&gt;</c>: "ltr" or "rtl".</summary>
    public string Direction => IsRightToLeft ? "rtl" : "ltr";

    /// <summary>What its speakers call it.</summary>
    public string Name => Culture.TextInfo.ToTitleCase(Culture.NativeName);

    /// <summary>For writing dates and numbers. Nothing is parsed with it.</summary>
    public CultureInfo Culture { get; }

    internal bool IsRightToLeft { get; }

    /// <summary>The translations that the browser's scripts need, as JSON.</summary>
    internal string? ScriptTexts { get; }

    /// <summary>The languages that an app has files for. The library's own files add its words to those.</summary>
    internal static IEnumerable<Language> AllOf(Assembly app)
    {
        var library = typeof(Language).Assembly;
        foreach (var code in FilesIn(app).Select(CodeOf).Distinct().Order())
        {
            yield return Read(code, [.. TextsOf(library, code), .. TextsOf(app, code)]);
        }
    }

    internal string Translate(string english) => translations.TryGetValue(english, out var forms) ? forms[0] : english;

    internal CompositeFormat FormatOf(Phrase phrase, long count)
    {
        var isTranslated = translations.ContainsKey(phrase.English);
        var rule = isTranslated ? formOf : English.formOf;
        var form = phrase.Plural is null ? 0 : rule((int)Math.Min(Math.Abs(count), int.MaxValue));
        return formats.GetOrAdd((phrase, form), static (key, language) => language.Compile(key.Item1, key.Form), this);
    }

    static IEnumerable<string> FilesIn(Assembly assembly) =>
        assembly.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal));

    static string CodeOf(string file) => Path.GetFileNameWithoutExtension(file.Replace('\\', '/'));

    static IEnumerable<string> TextsOf(Assembly assembly, string code)
    {
        foreach (var file in FilesIn(assembly).Where(file => CodeOf(file) == code))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(file)!);
            yield return reader.ReadToEnd();
        }
    }

    static Language Read(string code, string[] files)
    {
        try
        {
            return new Language(code, files);
        }
        catch (CultureNotFoundException)
        {
            throw new StartupException($"Languages/{code}.po must be named for its language, as de.po or pt-PT.po is.");
        }
    }

    static Func<int, int>? PluralRuleOf(CultureInfo culture) =>
        new DefaultPluralRuleProvider().TryGetRule(culture, out var rule) ? rule.Invoke : null;

    /// <summary>Turns the names in a sentence into the numbers of their values.</summary>
    static CompositeFormat Numbered(string sentence, Phrase phrase)
    {
        var inEnglish = Placeholder().Matches(phrase.Plural ?? phrase.English).Select(name => name.Value);
        var names = (phrase.Plural is null ? inEnglish : inEnglish.Prepend("count")).Distinct().ToList();
        return CompositeFormat.Parse(Placeholder().Replace(sentence, name => $"{names.IndexOf(name.Value)}"));
    }

    [GeneratedRegex(@"(?<=\{)\w+(?=[}:])")]
    private static partial Regex Placeholder();

    /// <summary>Gives those that are for scripts, as JSON.</summary>
    string ReadTranslations(IEnumerable<string> files)
    {
        Dictionary<string, string> forScripts = [];
        foreach (var entry in files.SelectMany(file => PoParser.Parse(new StringReader(file))))
        {
            if (entry.Key.Context == ScriptContext)
            {
                forScripts[entry.Key.MessageId] = entry.Translations[0];
            }
            else
            {
                translations[entry.Key.MessageId] = entry.Translations;
            }
        }
        return JsonSerializer.Serialize(forScripts, UnescapedJson);
    }

    CompositeFormat Compile(Phrase phrase, int form)
    {
        var english = Numbered(form == 0 ? phrase.English : phrase.Plural!, phrase);
        var translation = translations.GetValueOrDefault(phrase.English)?.ElementAtOrDefault(form);
        try
        {
            return translation is null ? english : Numbered(translation, phrase);
        }
        catch (FormatException)
        {
            // The translation names a value that the sentence does not have.
            return english;
        }
    }
}
