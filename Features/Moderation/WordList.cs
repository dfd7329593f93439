using System.Text;
using Games.Db;
using Games.Features.Players;
using Games.Infrastructure.Settings;
using Microsoft.Extensions.Options;

namespace Games.Features.Moderation;

internal sealed class WordListOptions
{
    [ConfigurationKeyName("Moderation:WordList")]
    [ExistingFile]
    public string? File { get; set; }
}

/// <summary>Refuses a name that holds one of the host's words, however it is spaced, accented or disguised.</summary>
internal sealed class WordList(IOptions<WordListOptions> options) : INameRule
{
    readonly string[] words = options.Value.File is { } file ? Read(file) : [];

    public string? Check(string name)
    {
        if (words.Length == 0)
        {
            return null;
        }

        string[] looks = [LettersOf(LookAlikes.Look(name)), LettersOf(LookAlikes.LowerLook(name))];
        var holdsWord = words.Any(word => looks.Any(look => look.Contains(word, StringComparison.Ordinal)));
        return holdsWord ? "That name holds a word that this site does not allow." : null;
    }

    static string[] Read(string file)
    {
        var lines = File.ReadLines(file).Where(line => !line.TrimStart().StartsWith('#'));
        return [.. lines.Select(line => LettersOf(LookAlikes.LowerLook(line))).Where(word => word != "")];
    }

    // Marks go with the punctuation, since a skeleton has them apart from their letters.
    static string LettersOf(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => Rune.IsLetterOrDigit(rune) || rune.Value > 0xFFFF));
}
