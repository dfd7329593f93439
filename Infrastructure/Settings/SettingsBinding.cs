using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>
/// The framework binds the settings, and their data annotations check them. This adds what hosts are promised: an
/// empty value is not set, a list may have commas, and a wrong value gets one line that says what the setting takes.
/// </summary>
internal static class SettingsBinding
{
    static readonly VisibleAttribute Visible = new();

    public static TOptions ReadSettings<TOptions>(this IConfiguration configuration)
        where TOptions : class, new()
    {
        var options = new TOptions();
        Bind(options, configuration);
        return options;
    }

    public static TOptions GetSettings<TOptions>(this IServiceProvider services)
        where TOptions : class => services.GetRequiredService<IOptions<TOptions>>().Value;

    public static void Bind(object options, IConfiguration configuration)
    {
        foreach (var setting in Setting.In(options.GetType()))
        {
            var texts = TextsOf(setting, configuration.GetSection(setting.Name));
            var values = Array.ConvertAll(texts, text => BindOne(setting, text));
            if (values.Length > 0)
            {
                setting.Property.SetValue(options, setting.IsList ? texts : values[0]);
            }
        }
    }

    static string[] TextsOf(Setting setting, IConfigurationSection section)
    {
        if (!setting.IsList)
        {
            return string.IsNullOrEmpty(section.Value) ? [] : [section.Value];
        }

        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var texts = section.GetChildren().Select(child => child.Value).Prepend(section.Value).OfType<string>();
        return [.. texts.SelectMany(text => text.Split([',', ';'], tidy))];
    }

    // Each value is bound by itself, so that a failure can name it.
    static object? BindOne(Setting setting, string text)
    {
        var alone = new ConfigurationBuilder().AddInMemoryCollection([new(setting.Name, text)]).Build();
        object? value;
        try
        {
            value = alone.GetValue(setting.IsList ? typeof(string) : setting.Property.PropertyType, setting.Name);
        }
        catch (InvalidOperationException)
        {
            throw setting.Refuse(text);
        }

        // The binder would take any number, or a list, for an enum.
        if (value is Enum && Values.FromWord(value.GetType(), text) is null)
        {
            throw setting.Refuse(text);
        }

        var rules = setting.Property.GetCustomAttributes<ValidationAttribute>().Prepend(Visible);
        var broken = rules.FirstOrDefault(rule => !rule.IsValid(value));
        return broken is null ? value : throw setting.Refuse(text, broken);
    }

    // Uri throws on some of these characters where it should say no.
    sealed class VisibleAttribute() : TextRuleAttribute("free of invisible characters")
    {
        protected override bool Accepts(string value) =>
            !value.Any(letter => char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format);
    }
}
