using System.Diagnostics;
using System.Text.Json;
using Games.Snake;

namespace Games.Benchmarks;

/// <summary>
/// A round like those that <c>bin/games</c> plays in the benchmark: bots, and a host who never steers. The peers only
/// send this recording, so they pay for neither the rules, nor the bots, nor saving.
/// </summary>
internal static class Round
{
    public const int Bots = 3;
    public const int TicksPerSecond = 7;
    public const string File = "round.json";

    /// <summary>Rooms take turns over this many beats, which make one tick.</summary>
    public const int Beats = 12;

    internal sealed record State(int Tick, int[][] Food, int[] Scores, int[][][] Snakes);

    public static Arena[] Boards { get; } = Play();

    public static string Json { get; } =
        JsonSerializer.Serialize(
            Boards.Select(arena => new State(
                arena.Ticks,
                Pairs(arena.Food),
                [.. arena.Snakes.Select(snake => snake.Score)],
                [.. arena.Snakes.Select(snake => Pairs(snake.Body))]
            )),
            JsonSerializerOptions.Web
        );

    /// <summary>Calls <paramref name="show"/> with each room and tick, for ever.</summary>
    public static async Task TickInTurn(int rooms, Func<int, int, Task> show)
    {
        var clock = Stopwatch.StartNew();
        for (var beat = 0; ; beat += rooms == 1 ? Beats : 1)
        {
            await Task.Delay((int)Math.Max(0, beat * 1000.0 / TicksPerSecond / Beats - clock.ElapsedMilliseconds));
            for (var room = beat % Beats; room < rooms; room += Beats)
            {
                await show(room, beat / Beats);
            }
        }
    }

    static int[][] Pairs(IEnumerable<Cell> cells) => [.. cells.Select(cell => (int[])[cell.X, cell.Y])];

    static Arena[] Play()
    {
        List<Arena> boards = [Arena.Start(40, 30, Bots + 1, seed: 1)];
        while (boards[^1].Ticks < 100)
        {
            var arena = boards[^1];
            char TurnOf(int seat) =>
                seat > 0 && arena.Snakes[seat].IsAlive
                    ? Arena.TurnLetters[(int)Bot.Choose(arena, seat)]
                    : Arena.Straight;

            boards.Add(arena.Tick(string.Concat(Enumerable.Range(0, Bots + 1).Select(TurnOf))));
        }
        return [.. boards];
    }
}
