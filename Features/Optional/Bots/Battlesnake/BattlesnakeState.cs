using Games.Features.Snake;

namespace Games.Features.Optional.Bots.Battlesnake;

/// <summary>A round of ours as the body of a request of Battlesnake's API, version 1.</summary>
internal static class BattlesnakeState
{
    /// <param name="own">The caller's snake as it last lived, since even <c>/end</c> must describe it.</param>
    /// <param name="latencyMs">How long the caller's last answer took. That of the other snakes is not known.</param>
    public static object Of(ExportedRound round, ExportedSnake own, int timeoutMs, int latencyMs)
    {
        var living = round.Snakes.Index().Where(seat => seat.Item.Alive);
        var board = new
        {
            height = round.Height,
            width = round.Width,
            food = round.Food.Select(cell => PointOf(cell, round)),
            hazards = Array.Empty<object>(),
            snakes = living.Select(seat =>
                SnakeOf(seat.Item, seat.Index, round, seat.Index == round.You ? latencyMs : 0)
            ),
        };
        var game = new
        {
            id = round.Id,
            ruleset = RulesetOf(round),
            map = "standard",
            timeout = timeoutMs,
            source = "custom",
        };
        return new
        {
            game,
            turn = round.Tick,
            board,
            you = SnakeOf(own, round.You!.Value, round, latencyMs),
        };
    }

    // Our rows count from the top, and Battlesnake's from the bottom. So "up" means the same to both.
    static object PointOf(int[] cell, ExportedRound round) => new { x = cell[0], y = round.Height - 1 - cell[1] };

    static object SnakeOf(ExportedSnake snake, int seat, ExportedRound round, int latencyMs) =>
        new
        {
            id = $"snake-{seat}",
            name = snake.Name,
            health = 100,
            body = snake.Body.Select(cell => PointOf(cell, round)),
            head = PointOf(snake.Body[0], round),
            length = snake.Body.Length,
            latency = $"{latencyMs}",
            shout = "",
            squad = "",
            customizations = new
            {
                color = "#888888",
                head = "default",
                tail = "default",
            },
        };

    static object RulesetOf(ExportedRound round)
    {
        var squad = new
        {
            allowBodyCollisions = false,
            sharedElimination = false,
            sharedHealth = false,
            sharedLength = false,
        };
        var settings = new
        {
            foodSpawnChance = 0,
            minimumFood = round.Snakes.Length / 2 + 1,
            hazardDamagePerTurn = 0,
            royale = new { shrinkEveryNTurns = 0 },
            squad,
        };
        return new
        {
            name = round.Snakes.Length == 1 ? "solo" : "standard",
            version = "v1.0.0",
            settings,
        };
    }
}
