using System.Text.Json.Serialization;
using Games.Snake;

namespace Games.Features.Snake;

/// <summary>A round at one of its boards.</summary>
/// <param name="Countdown">The seconds that are left, during a countdown.</param>
internal sealed record RoundView(SnakeGame Game, Arena Arena, int? Countdown);

/// <summary>A round as scripts read it.</summary>
/// <param name="You">The caller's seat.</param>
internal sealed record ExportedRound(
    string Id,
    string Status,
    int Width,
    int Height,
    int TickMs,
    int Tick,
    int[][] Food,
    ExportedSnake[] Snakes,
    int? Winner,
    int? You,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? Countdown = null
)
{
    public int[]? Places { get; init; }
    public bool Rated { get; init; }

    /// <summary>Every game's export has this, though a round has no clock.</summary>
    public string? Clock { get; init; }

    public static ExportedRound Of(RoundView round, int? you)
    {
        var (game, arena, countdown) = round;
        var status = countdown is null ? game.Table.Status : Tables.Status.Countdown;
        var snakes = arena.Snakes.Select((snake, seat) => ToExported(snake, game.Table.Seats[seat]?.Player));
        return new ExportedRound(
            game.Table.Id,
            status.Word(),
            arena.Width,
            arena.Height,
            game.Setup.TickMs,
            arena.Ticks,
            [.. arena.Food.Select(ToPair)],
            [.. snakes],
            game.Table.Winner,
            you,
            countdown
        )
        {
            Places = game.Places,
            Rated = game.Table.Terms.Rated,
        };
    }

    static ExportedSnake ToExported(SnakeState snake, Player? player) =>
        new(
            player?.Name,
            snake.IsAlive,
            snake.Score,
            snake.Heading.Word(),
            [.. snake.Body.Select(ToPair)],
            Bot: player is { IsBotAccount: true }
        );

    static int[] ToPair(Cell cell) => [cell.X, cell.Y];
}

/// <param name="Bot">Its player is a bot's account.</param>
internal sealed record ExportedSnake(
    string? Name,
    bool Alive,
    int Score,
    string Heading,
    int[][] Body,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool Bot = false
);
