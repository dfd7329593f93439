using System.Globalization;

namespace Games.Connect4.Solving;

/// <summary>
/// Openings, which take too long to solve while someone waits. A line of the file is <c>MOVES SCORE</c>, with a dash for
/// no moves, and the best column after it where the computer needs one. Mirror images share a line.
/// </summary>
internal sealed class Book
{
    static readonly Lazy<Book> Embedded = new(() =>
    {
        using var text = new StreamReader(typeof(Book).Assembly.GetManifestResourceStream("book.txt")!);
        return new Book(text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries));
    });

    readonly Dictionary<Position, Entry> entries = [];

    public Book(IEnumerable<string> lines)
    {
        foreach (var words in lines.Select(line => line.Split(' ')))
        {
            if (words is not ([_, _] or [_, _, _])) throw new FormatException($"\"{string.Join(' ', words)}\" is not a line of a book.");
            Add(new(words[0].Trim('-'), int.Parse(words[1], CultureInfo.InvariantCulture), words is [_, _, [var column]] ? column - '1' : null));
        }
    }

    public static Book Shipped => Embedded.Value;

    public IReadOnlyCollection<Entry> Entries => entries.Values;

    public void Add(Entry entry)
    {
        var position = Position.Of(Board.After(entry.Moves));
        entries.Remove(position.Mirrored);
        entries[position] = entry;
    }

    public (int Score, int? Column)? Find(Position position) =>
        entries.TryGetValue(position, out var entry) ? (entry.Score, entry.Column)
        : entries.TryGetValue(position.Mirrored, out entry) ? (entry.Score, Board.Columns - 1 - entry.Column)
        : null;

    internal sealed record Entry(string Moves, int Score, int? Column)
    {
        public string Line => FormattableString.Invariant($"{(Moves == "" ? "-" : Moves)} {Score} {Column + 1}").TrimEnd();
    }
}
