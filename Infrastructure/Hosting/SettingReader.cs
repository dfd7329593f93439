using System.Globalization;
using Games.Db;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Hosting;

/// <summary>Reads configuration. A wrong value stops start-up with a line that names the setting and what it takes.</summary>
internal sealed class SettingReader(IConfiguration configuration)
{
    /// <summary>Every setting that has been asked for.</summary>
    public HashSet<string> Names { get; } = [];

    public string? Text(string name)
    {
        Names.Add(name);
        return configuration[name] is not { Length: > 0 } value ? null : value.Any(IsInvisible) ? throw Wrong(name, value, "free of invisible characters") : value;
    }

    public string? Text(string name, string expected, Func<string, bool> isValid) =>
        Text(name) is not { } value ? null : isValid(value) ? value : throw Wrong(name, value, expected);

    /// <summary>For a value that may hold a password, which no message repeats.</summary>
    public string? Secret(string name, string expected, Func<string, bool> isValid)
    {
        Names.Add(name);
        return configuration[name] is not { Length: > 0 } value ? null
            : !value.Any(IsInvisible) && isValid(value) ? value : throw new StartupException($"The setting {name} must be {expected}.");
    }

    public string? ExistingFile(string name) => Text(name, "a file that exists", File.Exists) is { } path ? Path.GetFullPath(path) : null;

    public T Choice<T>(string name, T standard) where T : struct, Enum =>
        Text(name) is not { } word ? standard : Values.FromWord<T>(word) ?? throw Wrong(name, word, Values.Words(typeof(T)));

    public bool Flag(string name, bool standard) =>
        Text(name) is not { } word ? standard : bool.TryParse(word, out var flag) ? flag : throw Wrong(name, word, "true or false");

    public int Count(string name, int standard) => Text(name) is not { } word ? standard
        : int.TryParse(word, out var count) && count is >= 1 and <= 100_000_000 ? count
        : throw Wrong(name, word, "a whole number from 1 to 100000000");

    /// <summary>Values separated by commas or semicolons, or a JSON array.</summary>
    public string[] List(string name, string expected, Func<string, bool> isValid)
    {
        var values = configuration.GetSection(name).GetChildren().Select(child => child.Value).Prepend(Text(name))
            .SelectMany(value => value?.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [])
            .ToArray();
        return values.FirstOrDefault(value => !isValid(value)) is { } wrong ? throw Wrong(name, wrong, expected) : values;
    }

    // Uri throws on some of these where it should say no.
    static bool IsInvisible(char letter) => char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format;

    static StartupException Wrong(string name, string value, string expected) => new($"The setting {name} is \"{value}\", but must be {expected}.");
}
