using System.Text.RegularExpressions;
using Games.Features.Auth;
using Microsoft.Extensions.Options;

namespace Games.Features.Optional.Moderation;

/// <summary>
/// Refuses a name that has one of the host's words or phrases, however it is accented or disguised. Only whole words
/// count, or the whole name without its spacing, because ordinary names have rude words inside them.
/// </summary>
internal sealed class WordList : INameRule
{
    static readonly Regex Accents = new(@"[\u0300-\u036F]");

    // An entry keeps its symbols, or "a$$" would refuse the name "A".
    static readonly Regex BetweenSpacing = new(@"[^\s._\p{Pd}]+");

    // A digit or a symbol in a name may stand for a letter, or may only end a word.
    static readonly Regex[] WaysToSplitAName =
    [
        BetweenSpacing,
        new(@"[\p{L}\p{M}\p{N}]+|\p{Cs}{2}"),
        new(@"[\p{L}\p{M}]+"),
    ];

    readonly HashSet<string> withSpaces = [];
    readonly HashSet<string> withoutSpaces = [];

    public WordList(IOptions<WordListOptions> options)
    {
        foreach (var entry in options.Value.Entries)
        {
            var words = WordsOf(entry, BetweenSpacing, LookAlikes.LowerLook);
            withSpaces.Add(string.Join(' ', words));
            withoutSpaces.Add(string.Concat(words));
        }
    }

    public string? Check(string name)
    {
        if (withSpaces.Count == 0)
        {
            return null;
        }

        var isListed = WaysToSplitAName.Any(word =>
            HasEntry(WordsOf(name, word, LookAlikes.Look)) || HasEntry(WordsOf(name, word, LookAlikes.LowerLook))
        );
        return isListed ? T("That name holds a word that this site does not allow.").English : null;
    }

    static string[] WordsOf(string text, Regex word, Func<string, string> lookOf)
    {
        var words = word.Matches(Names.VisibleForm(text));
        return [.. words.Select(match => Accents.Replace(lookOf(match.Value), ""))];
    }

    bool HasEntry(string[] words)
    {
        var phrases =
            from first in Enumerable.Range(0, words.Length)
            from count in Enumerable.Range(1, words.Length - first)
            select string.Join(' ', words, first, count);
        return phrases.Any(withSpaces.Contains) || withoutSpaces.Contains(string.Concat(words));
    }
}
