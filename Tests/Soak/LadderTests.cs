using System.Diagnostics;
using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Tests.Soak;

[Collection(typeof(Soak))]
public class LadderTests
{
    readonly Solver solver = new();
    TimeSpan longest;

    [Theory]
    [InlineData(2, 200)]
    [InlineData(3, 200)]
    [InlineData(4, 20)]
    [InlineData(5, 4)]
    public void Each_level_beats_the_one_below_in_seven_games_of_ten(int level, int brief)
    {
        var games = Soak.Size(200, brief);
        // The stronger level takes each seat in turn.
        int[][] seatings =
        [
            [level, level - 1],
            [level - 1, level],
        ];
        var won = Enumerable.Range(0, games).Select(seed => Play(seed, seatings[seed % 2]) == seed % 2).ToList();
        var wins = won.Count(isWon => isWon);
        Soak.Note($"Level {level} won {wins} of {games}; its longest move took {longest.TotalSeconds:0.00} s");
        Assert.True(wins >= 0.7 * games);
        if (level == Computer.Levels)
        {
            Assert.DoesNotContain(false, won.Where((_, seed) => seed % 2 == 0));
        }
    }

    [Fact]
    public void Level_five_keeps_the_score_of_any_position()
    {
        var lines = File.ReadLines(Repository.SharedData("connect4/Test_L2_R1"));
        foreach (var line in lines.Take(Soak.Size(1000, 100)))
        {
            var board = Board.After(line.Split(' ')[0]);
            var after = board.With(Computer.Choose(board, Computer.Levels, seed: 0, solver));
            var opponentsScore = Verdict.KnownScore(after) ?? solver.Score(Position.Of(after));
            Assert.EndsWith($" {-opponentsScore}", line);
        }
    }

    /// <summary>Gives the winner's seat.</summary>
    int? Play(int seed, int[] levels)
    {
        var board = new Board();
        var random = new Random(seed);
        while (board.HasEmptyCell && !board.HasFour)
        {
            var began = Stopwatch.GetTimestamp();
            board = board.With(Computer.Choose(board, levels[board.Turn], random.Next(), solver));
            longest = TimeSpan.FromTicks(Math.Max(longest.Ticks, Stopwatch.GetElapsedTime(began).Ticks));
        }
        return board.HasFour ? 1 - board.Turn : null;
    }
}
