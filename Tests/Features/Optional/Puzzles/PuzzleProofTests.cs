using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Tests.Soak;

[Collection(typeof(Soak))]
public class PuzzleProofTests
{
    readonly Solver solver = new();

    [Fact]
    public void Exactly_one_first_move_wins_and_as_quickly_as_the_puzzle_says()
    {
        var stride = Soak.Size(full: 1, brief: 29);
        var sample = PuzzleCatalog.All.Where((_, index) => index % stride == 0).ToList();

        foreach (var puzzle in sample)
        {
            var open = Solver.Columns.Where(column => !puzzle.Board.IsFull(column));
            var scores = open.Select(column => solver.ScoreOfMove(puzzle.Board, column));
            Assert.Equal([puzzle.Score], scores.Where(score => score > 0));

            var line = solver.Solution(puzzle.Board, puzzle.Score);
            Assert.Equal(2 * puzzle.WinIn - 1, line.Length);
            Assert.Equal(puzzle.Themes, Themes.Of(puzzle.Moves, line));
        }
        Soak.Note($"{sample.Count} puzzles are proved");
    }
}
