using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Options;

namespace Games.Infrastructure.Settings;

/// <summary>What a setting's text must be. For a list, it is what each value must be.</summary>
/// <param name="expected">Finishes the sentence "The setting must be …".</param>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class SettingRuleAttribute(string expected) : ValidationAttribute(expected)
{
    public string Expected => ErrorMessageString;

    /// <summary>The value may hold a password, so no message repeats it.</summary>
    public bool IsSecret { get; init; }

    public override bool IsValid(object? value) => value is not string text || Accepts(text);

    protected abstract bool Accepts(string value);

    protected static bool IsWebUrl(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";

    protected static bool IsOrigin(string url) => IsWebUrl(url) && new Uri(url).PathAndQuery == "/";
}

internal sealed class ExistingFileAttribute() : SettingRuleAttribute("a file that exists")
{
    protected override bool Accepts(string value) => File.Exists(value);
}

/// <summary>Holds an options class to the rules on its properties.</summary>
internal sealed class SettingsValidator<TOptions> : IValidateOptions<TOptions>
    where TOptions : class
{
    public ValidateOptionsResult Validate(string? name, TOptions options)
    {
        foreach (var setting in SettingsBinder.SettingsOf(typeof(TOptions)))
        {
            if (setting.Rule is not { } rule)
            {
                continue;
            }

            var value = setting.Property.GetValue(options);
            var texts = value as string?[] ?? [value as string];
            var wrong = Array.Find(texts, text => !rule.IsValid(text));
            if (wrong is not null)
            {
                return ValidateOptionsResult.Fail(setting.ErrorFor(wrong, rule.Expected));
            }
        }
        return ValidateOptionsResult.Success;
    }
}
