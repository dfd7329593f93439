using System.ComponentModel;
using System.Text.RegularExpressions;

namespace Games.Features.Optional.Moderation;

/// <summary>The host's file of words. One that would not work as it is stops start-up.</summary>
internal sealed class WordListOptions
{
    static readonly (Regex Sign, string Fault)[] Faults =
    [
        (new(@"[\0\uFFFD]"), "is not text in UTF-8"),
        (
            new(@"[,;\t""]|\w{3}\|\w|\s\||\|\s|\A[\[{<]|[:=]\s|\w=\w|\A'.*'\z|\w{3}:[0-9]+\z|\w{3}/[A-Z]+\z|://"),
            "looks like a row of a table, or code"
        ),
        (new(@"\A[0-9]+[.)]\s|\A[*•+]\s|\s(#|//)"), "has a number, a bullet or a comment beside its word"),
        (new(@"\A[*^]\w|\w{3}\*\z|\\|\.\*"), "looks like a pattern, but only whole words are matched"),
        (new(@"\A[\s._\p{Pd}\p{Cf}]*\z"), "has no word"),
        (new(".{61}"), "is longer than any name"),
    ];

    static readonly Regex EndsInNumber = new(@"\s[0-9.]+\z");

    [ConfigurationKeyName("Moderation:WordList")]
    [Description("A file of words or phrases, one a line, that no new name may have")]
    public string? File { get; set; }

    public List<string> Entries { get; } = [];

    public void ReadEntries()
    {
        if (File is not null && !System.IO.File.Exists(File))
        {
            throw new StartupException(
                $"The setting Moderation:WordList is \"{File}\", but must be a file that exists."
            );
        }

        var lines = File is null ? [] : System.IO.File.ReadAllLines(File);
        foreach (var (index, line) in lines.Index())
        {
            var entry = line.Trim();
            if (entry is "" or ['#', ..])
            {
                continue;
            }

            var fault = Array.Find(Faults, known => known.Sign.IsMatch(entry)).Fault;
            if (fault is not null)
            {
                throw new StartupException(
                    $"Line {index + 1} of {File} (the setting Moderation:WordList) {fault}. "
                        + "Write one word or phrase on each line."
                );
            }

            Entries.Add(entry);
        }

        if (File is not null && Entries.Count == 0)
        {
            throw new StartupException($"{File} (the setting Moderation:WordList) has no words.");
        }

        // One phrase may end in a number, but a whole file of them is a table.
        if (Entries.Count > 1 && Entries.TrueForAll(EndsInNumber.IsMatch))
        {
            throw new StartupException(
                $"Line 1 of {File} (the setting Moderation:WordList) has a number beside its word, as every line has."
            );
        }
    }
}
