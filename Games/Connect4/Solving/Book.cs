using System.Globalization;

namespace Games.Connect4.Solving;

/// <summary>
/// Openings, which take too long to solve while someone waits. A line of the file is <c>MOVES SCORE</c>, with a dash
/// for no moves, and the best column after it where the computer needs one. Mirror images share a line.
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
        foreach (var line in lines)
        {
            Add(Entry.Parse(line));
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

    public (int Score, int? Column)? Find(Position position)
    {
        if (entries.TryGetValue(position, out var entry))
        {
            return (entry.Score, entry.Column);
        }

        if (entries.TryGetValue(position.Mirrored, out var mirrored))
        {
            return (mirrored.Score, Board.Columns - 1 - mirrored.Column);
        }

        return null;
    }

    internal sealed record Entry(string Moves, int Score, int? Column)
    {
        public string Line =>
            FormattableString.Invariant($"{(Moves == "" ? "-" : Moves)} {Score} {Column + 1}").TrimEnd();

        public static Entry Parse(string line)
        {
            var words = line.Split(' ');
            if (words.Length is not (2 or 3))
            {
                throw new FormatException($"\"{line}\" is not a line of a book.");
            }

            var score = int.Parse(words[1], CultureInfo.InvariantCulture);
            int? column = words is [_, _, [var digit]] ? digit - '1' : null;
            return new Entry(words[0].Trim('-'), score, column);
        }
    }
}
