namespace Games.Connect4.Solving;

/// <summary>
/// Works out the entries that a book lacks, and gives each as it is proved, so that a run can stop and go on.
/// </summary>
internal sealed class BookMaker(Book book, Solver solver)
{
    /// <summary>
    /// The scores of all positions up to a depth. Only the deepest are searched; the rest follow from them.
    /// </summary>
    public IEnumerable<Book.Entry> Everything(int depth) => Walk("", depth);

    /// <summary>
    /// The best move in each position, up to a depth, that the computer meets when it plays that move with either
    /// colour.
    /// </summary>
    public IEnumerable<Book.Entry> Lines(string opening, int depth) =>
        Line(opening, depth).Concat(Replies(opening).SelectMany(moves => Line(moves, depth)));

    static IEnumerable<string> Replies(string moves)
    {
        var board = Board.After(moves);
        return Solver
            .Columns.Where(column => !board.IsFull(column) && !board.With(column).HasFour)
            .Select(column => $"{moves}{column + 1}");
    }

    static Position At(string moves) => Position.Of(Board.After(moves));

    IEnumerable<Book.Entry> Walk(string moves, int depth)
    {
        if (moves.Length < depth)
        {
            foreach (var entry in Replies(moves).SelectMany(next => Walk(next, depth)))
            {
                yield return entry;
            }
        }
        if (book.Find(At(moves)) is null)
        {
            var score = BestKnown(moves)?.Score ?? solver.Score(At(moves));
            yield return Keep(new Book.Entry(moves, score, Column: null));
        }
    }

    IEnumerable<Book.Entry> Line(string moves, int depth)
    {
        var position = At(moves);
        if (moves.Length > depth || position.WinningMoves != 0)
        {
            yield break;
        }

        if (book.Find(position) is not { Column: not null })
        {
            var known = BestKnown(moves);
            var score = known?.Score ?? book.Find(position)?.Score ?? solver.Score(position);
            var column = known?.Column ?? solver.BestColumn(position, score);
            yield return Keep(new Book.Entry(moves, score, column));
        }
        var afterBestMove = $"{moves}{book.Find(position)?.Column + 1}";
        foreach (var entry in Replies(afterBestMove).SelectMany(next => Line(next, depth)))
        {
            yield return entry;
        }
    }

    /// <summary>The best move, if the book has the position after every move.</summary>
    (int Score, int Column)? BestKnown(string moves)
    {
        var scores = Replies(moves)
            .Select(next => (Score: -book.Find(At(next))?.Score, Column: next[^1] - '1'))
            .ToList();
        if (At(moves).WinningMoves != 0 || scores.Exists(move => move.Score is null))
        {
            return null;
        }

        var best = scores.MaxBy(move => move.Score);
        return (best.Score!.Value, best.Column);
    }

    Book.Entry Keep(Book.Entry entry)
    {
        book.Add(entry);
        return entry;
    }
}
