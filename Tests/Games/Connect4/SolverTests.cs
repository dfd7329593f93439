using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Connect4;

namespace Games.Tests.Connect4;

public class SolverTests
{
    readonly Solver solver = new(tableMegabytes: 32);

    [Theory]
    [InlineData("L3_R1", 1000)]
    [InlineData("L2_R1", 1000)]
    [InlineData("L1_R1", 200)]
    [InlineData("L2_R2", 40)]
    [InlineData("L1_R2", 2)]
    public void It_gives_the_scores_of_Pons_sets(string set, int count)
    {
        foreach (var line in File.ReadLines(Repository.SharedData($"connect4/Test_{set}")).Take(count))
        {
            var moves = line.Split(' ')[0];
            Assert.Equal(line, $"{moves} {solver.Score(At(moves))}");
        }
    }

    [Fact]
    public void It_agrees_with_trying_every_move()
    {
        foreach (var board in Endgames().Take(150))
        {
            var score = solver.Score(Position.Of(board));
            var best = solver.BestColumn(Position.Of(board), score);

            Assert.Equal(ScoreByTryingAll(board), score);
            Assert.Equal(score, -ScoreByTryingAll(board.With(best)));
        }
    }

    [Fact]
    public void A_search_allocates_nothing()
    {
        var positions = Endgames().Take(150).Select(Position.Of).ToArray();
        // The first searches load types.
        foreach (var position in positions[..20])
        {
            solver.Score(position);
        }

        var rest = positions[20..];
        var before = GC.GetAllocatedBytesForCurrentThread();

        foreach (var position in rest)
        {
            solver.Score(position);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void The_book_has_the_known_scores_of_the_first_moves() =>
        Assert.Equal([-2, -1, 0, 1, 0, -1, -2], "1234567".Select(move => -Book.Shipped.Find(At($"{move}"))?.Score));

    [Fact]
    [Trait("Category", "Slow")]
    public void A_sample_of_the_book_solves_the_same()
    {
        // The shallow entries would take minutes.
        var deep = Book
            .Shipped.Entries.Where(entry => entry.Moves.Length >= 10 && Math.Abs(entry.Score) >= 5)
            .ToArray();
        foreach (var (moves, score, column) in new Random(3).GetItems(deep, Soak.Soak.Size(1000, 25)))
        {
            Assert.True(score == solver.Score(At(moves)), $"The score of {moves} is wrong.");
            Assert.True(score == -solver.Score(At($"{moves}{column + 1}")), $"The column of {moves} is wrong.");
        }
    }

    [Fact]
    public void The_book_is_complete_so_the_maker_finds_nothing_to_add()
    {
        var book = new Book(Book.Shipped.Entries.Select(entry => entry.Line));

        Assert.False(SolverCli.MissingEntries(book, solver).Any());
    }

    [Fact]
    public async Task The_command_answers_each_line_with_a_score_or_a_cause()
    {
        string[] expected =
        [
            "112233 18",
            "4 -1",
            "43 2",
            "4453 -2",
            "Line 2: Move 2, \"8\": that is not a column. They are 1 to 7.",
            "Line 3: Move 7, \"1\": that column is full.",
            "Line 4: Move 7 wins, so the game is over.",
            "Line 9: Move 2, \" \": that is not a column. They are 1 to 7.",
        ];
        using var solve = new ChildProcess(".", [.. ServerProcess.Command, "solve"]);

        await solve.Reads("\uFEFF4\r\n48\n1111111\n1212121\n112233 18\n\n43 2\n4453 -2 0 17\n4 4 5 3\n");

        Assert.Equal(1, await solve.ExitCode());
        Assert.Equal(expected, solve.Lines.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task With_stats_each_line_is_solved_from_nothing()
    {
        using var solve = new ChildProcess(".", [.. ServerProcess.Command, "solve", "--no-book", "--stats"]);

        await solve.Reads("4455\n4455\n");

        Assert.Equal(0, await solve.ExitCode());
        Assert.Matches(@"^(4455 18 [1-9]\d*) \d+\n\1 \d+$", solve.Output);
    }

    static Position At(string moves) => Position.Of(Board.After(moves));

    static int ScoreByTryingAll(Board board)
    {
        if (board.HasFour)
        {
            return (board.Count + 1) / 2 - 22;
        }

        if (!board.HasEmptyCell)
        {
            return 0;
        }

        var freeColumns = Enumerable.Range(0, 7).Where(column => !board.IsFull(column));
        return freeColumns.Max(column => -ScoreByTryingAll(board.With(column)));
    }

    /// <summary>Boards of 32 or 33 discs, from random play that neither gives nor misses a win in one.</summary>
    static IEnumerable<Board> Endgames()
    {
        var random = new Random(9);
        while (true)
        {
            var board = new Board();
            var wanted = 32 + random.Next(2);
            while (board.Count < wanted && Position.Of(board) is { WinningMoves: 0, SafeMoves: not 0 } position)
            {
                var safe = Enumerable
                    .Range(0, 7)
                    .Where(column => (position.SafeMoves & Position.Column(column)) != 0)
                    .ToArray();
                board = board.With(safe[random.Next(safe.Length)]);
            }

            if (board.Count >= 32)
            {
                yield return board;
            }
        }
    }
}
