using System.Security.Cryptography;
using System.Text;
using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Tests.Features;

public class PuzzleFileTests
{
    [Fact]
    public void There_are_enough_of_each_depth_for_both_colours()
    {
        var kinds = PuzzleCatalog.All.CountBy(puzzle => (puzzle.WinIn, puzzle.Board.Turn)).ToList();

        Assert.Equal([2, 3, 4, 5, 6, 7, 8], kinds.Select(kind => kind.Key.WinIn!.Value).Distinct().Order());
        Assert.Equal(14, kinds.Count);
        Assert.All(kinds, kind => Assert.True(kind.Value >= 150));
    }

    [Fact]
    public void None_is_a_repeat_or_a_mirror_image()
    {
        HashSet<Board> seen = [];
        foreach (var puzzle in PuzzleCatalog.All)
        {
            Assert.DoesNotContain(Board.After(Notation.Mirrored(puzzle.Moves)), seen);
            Assert.True(seen.Add(puzzle.Board), puzzle.Id);
        }
    }

    [Fact]
    public void A_hint_has_the_right_column_among_open_ones_and_rules_some_out()
    {
        foreach (var puzzle in PuzzleCatalog.All.Take(200))
        {
            var open = Solver.Columns.Where(column => !puzzle.Board.IsFull(column)).ToHashSet();
            foreach (var right in open)
            {
                var attempt = new Attempt { PlayerId = "", PuzzleId = puzzle.Id }.WithHint(right);
                var hinted = attempt.HintedColumns(puzzle);

                Assert.Contains(right, hinted);
                Assert.InRange(hinted.Count, 2, 3);
                Assert.ProperSubset(open, hinted.ToHashSet());
            }
        }
    }

    [Fact]
    public void The_released_ids_stay()
    {
        var released = PuzzleCatalog.All.Take(2100).Select(puzzle => $"{puzzle.Id} {puzzle.Moves}\n");

        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(released)));

        Assert.Equal(
            "2c90daec6b1d1b9d2c6d775e88656188e19e2a9107ef4caf67f911eba7965ac9",
            Convert.ToHexStringLower(hash)
        );
    }

    [Fact]
    public void The_maker_gives_the_files_first_puzzle_again()
    {
        var made = new PuzzleMaker([]).Missing().First();

        Assert.Equal(PuzzleFile.LineOf(PuzzleCatalog.All[0]), PuzzleFile.LineOf(made));
    }

    [Theory]
    // . . . Y Y . .   Column 3 threatens both 2 and 6.
    // . . . R R . .
    [InlineData("4455", "326", "Double")]
    // . . Y . . . .   Column 1 forces column 2, on which
    // . . R R R . .   yellow must then block, and so
    // . . Y Y Y . .   lets red have two ends.
    // . . R R Y . .
    [InlineData("3335444553", "12226", "Forcing,Double")]
    [InlineData("35255446745445", "74666", "Quiet,Stacked")]
    public void Themes_are_told_from_the_boards_of_the_solution(string moves, string line, string themes)
    {
        Assert.Equal(themes, string.Join(',', Themes.Of(moves, line)));
    }
}
