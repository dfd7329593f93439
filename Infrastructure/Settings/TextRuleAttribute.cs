using System.ComponentModel.DataAnnotations;

namespace LivePages;

/// <summary>A data annotation for a setting's text. For a list, it is what each value must be.</summary>
/// <param name="expected">Finishes the sentence "The setting must be …".</param>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class TextRuleAttribute(string expected) : ValidationAttribute(expected)
{
    public override bool IsValid(object? value) => value is not string text || Accepts(text);

    protected abstract bool Accepts(string value);

    protected static bool IsWebUrl(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";

    protected static bool IsOrigin(string url) => IsWebUrl(url) && new Uri(url).PathAndQuery == "/";
}

internal sealed class ExistingFileAttribute() : TextRuleAttribute("a file that exists")
{
    protected override bool Accepts(string value) => File.Exists(value);
}
