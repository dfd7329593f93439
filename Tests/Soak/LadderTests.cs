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
        var won = Enumerable.Range(0, games).Select(seed => Play(seed, seed % 2 == 0 ? [level, level - 1] : [level - 1, level]) == seed % 2).ToList();
        Soak.Note($"Level {level} won {won.Count(isWon => isWon)} of {games}; its longest move took {longest.TotalSeconds:0.00} s");
        Assert.True(won.Count(isWon => isWon) >= 0.7 * games);
        if (level == Computer.Levels) Assert.DoesNotContain(false, won.Where((_, seed) => seed % 2 == 0));
    }

    [Fact]
    public void Level_five_keeps_the_score_of_any_position() => Assert.All(File.ReadLines(Repository.SharedData("connect4/Test_L2_R1")).Take(Soak.Size(1000, 100)), line =>
    {
        var board = Board.After(line.Split(' ')[0]);
        var after = board.With(Computer.Choose(board, Computer.Levels, seed: 0, solver));
        Assert.EndsWith($" {-(Verdict.KnownScore(after) ?? solver.Score(Position.Of(after)))}", line);
    });

    /// <summary>Gives the winner's seat.</summary>
    int? Play(int seed, int[] levels)
    {
        var (board, random) = (new Board(), new Random(seed));
        while (board.HasEmptyCell && !board.HasFour)
        {
            var began = Stopwatch.GetTimestamp();
            board = board.With(Computer.Choose(board, levels[board.Turn], random.Next(), solver));
            longest = TimeSpan.FromTicks(Math.Max(longest.Ticks, Stopwatch.GetElapsedTime(began).Ticks));
        }
        return board.HasFour ? 1 - board.Turn : null;
    }
}
