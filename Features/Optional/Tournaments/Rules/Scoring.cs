using Games.Connect4;
using Games.Snake;

namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>What one game did for one player.</summary>
/// <param name="MissedFirstMove">They were not really there, and are paused.</param>
internal sealed record Score(int Points, bool IsWin, bool MissedFirstMove = false);

internal static class Scoring
{
    public const int WinsForDouble = 2;
    const int MinDiscsForDraw = 10;

    /// <param name="streak">How many games in a row this player had won before.</param>
    public static Score Of(Game game, int seat, int streak)
    {
        var factor = streak >= WinsForDouble ? 2 : 1;
        if (game.Table.Winner == seat)
        {
            return new Score(2 * factor, IsWin: true);
        }
        if (game.Table.Winner is not null)
        {
            return new Score(0, IsWin: false, MissedFirstMove: game.Reason == EndReason.Time && !game.HaveBothMoved);
        }
        var discsPlayed = game.Moves.Length - game.Terms.Opening.Length;
        return new Score(discsPlayed < MinDiscsForDraw ? 0 : factor, IsWin: false);
    }

    /// <summary>A point for each snake that was out on an earlier tick.</summary>
    public static Score Of(SnakeGame round, int seat)
    {
        var outAt = round.Arena.Snakes.Select(snake => snake.Death?.Tick ?? int.MaxValue).ToList();
        return new Score(outAt.Count(tick => tick < outAt[seat]), IsWin: round.Table.Winner == seat);
    }
}
