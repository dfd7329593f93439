namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>What one game did for one player.</summary>
/// <param name="MissedFirstMove">They were not really there, and are paused.</param>
internal sealed record Score(int Points, bool IsWin, bool MissedFirstMove = false);

/// <summary>An arena's points.</summary>
internal static class Scoring
{
    public const int WinsForDouble = 2;

    /// <param name="streak">How many games in a row this player had won before.</param>
    public static Score InDuel(IGame game, int seat, int streak)
    {
        var factor = streak >= WinsForDouble ? 2 : 1;
        if (game.Table.Winner == seat)
        {
            return new Score(2 * factor, IsWin: true);
        }
        if (game.Table.Winner is not null)
        {
            return new Score(0, IsWin: false, game.WasAbsent(seat));
        }
        return new Score(game.IsEarlyDraw ? 0 : factor, IsWin: false);
    }

    /// <summary>A point for each player with a worse place.</summary>
    public static Score InHeat(IGame game, int seat)
    {
        var places = game.Table.Places!;
        return new Score(places.Count(place => place > places[seat]), IsWin: game.Table.Winner == seat);
    }
}
