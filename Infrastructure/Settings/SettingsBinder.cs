using System.Globalization;
using System.Reflection;
using Games.Db;
using Games.Infrastructure.Hosting;

namespace Games.Infrastructure.Settings;

/// <summary>
/// Fills an options class from configuration. The framework's binder cannot do this job: it takes no list with commas,
/// fails on an empty value where we mean "not set", and its errors do not say what the setting takes.
/// </summary>
internal static class SettingsBinder
{
    /// <summary>
    /// The properties that are settings. Each has its whole name in a <see cref="ConfigurationKeyNameAttribute"/>.
    /// </summary>
    public static IEnumerable<Setting> SettingsOf(Type options) =>
        from property in options.GetProperties()
        let key = property.GetCustomAttribute<ConfigurationKeyNameAttribute>()
        where key is not null
        select new Setting(key.Name, property);

    public static void Bind(object options, IConfiguration configuration)
    {
        foreach (var setting in SettingsOf(options.GetType()))
        {
            var section = configuration.GetSection(setting.Name);
            var value =
                setting.Property.PropertyType == typeof(string[])
                    ? ReadList(setting, section)
                    : ReadOne(setting, section.Value);
            if (value is not null)
            {
                setting.Property.SetValue(options, value);
            }
        }
    }

    /// <summary>Reads values separated by commas or semicolons, or a JSON array.</summary>
    static string[]? ReadList(Setting setting, IConfigurationSection section)
    {
        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var texts = section.GetChildren().Select(child => child.Value).Prepend(section.Value).OfType<string>().ToList();
        texts.ForEach(text => CheckVisible(setting, text));
        string[] values = [.. texts.SelectMany(text => text.Split([',', ';'], tidy))];
        return values.Length > 0 ? values : null;
    }

    static object? ReadOne(Setting setting, string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        CheckVisible(setting, text);

        var type = setting.Property.PropertyType;
        if (type.IsEnum)
        {
            return Values.FromWord(type, text) ?? throw Wrong(setting, text, Values.Words(type));
        }

        if (type == typeof(bool))
        {
            return bool.TryParse(text, out var flag) ? flag : throw Wrong(setting, text, "true or false");
        }

        if (type == typeof(int))
        {
            const int max = 100_000_000;
            return (int?)WholeNumber.Parse(text, 1, max) ?? throw Wrong(setting, text, WholeNumber.Describe(1, max));
        }
        return text;
    }

    // Uri throws on some of these characters where it should say no.
    static void CheckVisible(Setting setting, string text)
    {
        var hasInvisible = text.Any(letter =>
            char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format
        );
        if (hasInvisible)
        {
            throw Wrong(setting, text, "free of invisible characters");
        }
    }

    static StartupException Wrong(Setting setting, string text, string expected) =>
        new(setting.ErrorFor(text, expected));
}

internal sealed record Setting(string Name, PropertyInfo Property)
{
    public SettingRuleAttribute? Rule => Property.GetCustomAttribute<SettingRuleAttribute>();

    public string ErrorFor(string value, string expected) =>
        Rule is { IsSecret: true }
            ? $"The setting {Name} must be {expected}."
            : $"The setting {Name} is \"{value}\", but must be {expected}.";
}
