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
    public void It_gives_the_scores_of_Pons_sets(string set, int count) => Assert.All(
        File.ReadLines(Repository.SharedData($"connect4/Test_{set}")).Take(count),
        line => Assert.Equal(line, $"{line.Split(' ')[0]} {solver.Score(At(line.Split(' ')[0]))}"));

    [Fact]
    public void It_agrees_with_trying_every_move_and_allocates_nothing()
    {
        static int Plainly(Board board) => board.HasFour ? (board.Count + 1) / 2 - 22
            : !board.HasEmptyCell ? 0 : Enumerable.Range(0, 7).Where(column => !board.IsFull(column)).Max(column => -Plainly(board.With(column)));

        var random = new Random(9);
        solver.Clear();
        for (var tried = 0; tried < 150;)
        {
            var board = new Board();
            while (board.Count < 32 + tried % 2 && Position.Of(board).SafeMoves is var safe and not 0 && Position.Of(board).WinningMoves == 0)
            {
                board = board.With(random.GetItems([.. Enumerable.Range(0, 7).Where(column => (safe & Position.Column(column)) != 0)], 1)[0]);
            }
            if (board.Count < 32) continue;
            tried++;

            var before = GC.GetAllocatedBytesForCurrentThread();
            var score = solver.Score(Position.Of(board));
            // The first run loads types.
            if (tried > 20) Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
            Assert.Equal((Plainly(board), score), (score, -Plainly(board.With(solver.BestColumn(Position.Of(board), score)))));
        }
    }

    [Fact]
    public void The_book_has_the_known_first_moves_and_a_sample_of_it_solves_the_same()
    {
        Assert.Equal([-2, -1, 0, 1, 0, -1, -2], "1234567".Select(move => -Book.Shipped.Find(At($"{move}"))?.Score));
        // The shallow entries would take minutes.
        var deep = Book.Shipped.Entries.Where(entry => entry.Moves.Length >= 10 && Math.Abs(entry.Score) >= 5).ToArray();
        foreach (var (moves, score, column) in new Random(3).GetItems(deep, Soak.Soak.Size(1000, 25)))
        {
            Assert.Equal((moves, score, score), (moves, solver.Score(At(moves)), -solver.Score(At($"{moves}{column + 1}"))));
        }
    }

    [Fact]
    public void The_book_is_complete_so_the_maker_finds_nothing_to_add()
    {
        var maker = new BookMaker(new Book(Book.Shipped.Entries.Select(entry => entry.Line)), solver);
        Assert.False(maker.Everything(SolverCommands.WholeDepth).Concat(maker.Lines(SolverCommands.LineDepth)).Any());
    }

    [Fact]
    public async Task The_command_scores_each_good_line_and_names_each_bad_one()
    {
        using var solve = new ChildProcess(".", [.. ServerProcess.Command, "solve"]);
        await solve.Reads("\uFEFF4\r\n48\n1111111\n1212121\n112233 18\n\n");
        Assert.Equal(1, await solve.ExitCode());
        Assert.Equal(
            ["112233 18", "4 -1", "Line 2: Move 2, \"8\": that is not a column. They are 1 to 7.", "Line 3: Move 7, \"1\": that column is full.", "Line 4: Move 7 wins, so the game is over.",
                "Line 6: There are no moves."],
            solve.Lines.Order(StringComparer.Ordinal));

        using var stats = new ChildProcess(".", [.. ServerProcess.Command, "solve", "--no-book", "--stats"]);
        await stats.Reads("4455\n4455\n");
        Assert.Equal(0, await stats.ExitCode());
        Assert.Matches(@"^(4455 18 [1-9]\d*) \d+\n\1 \d+$", stats.Output);
    }

    static Position At(string moves) => Position.Of(Board.After(moves));
}
