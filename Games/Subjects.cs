using Games.Infrastructure.Messaging;

namespace Games;

/// <summary>The subjects on which games say "look again".</summary>
internal static class Subjects
{
    public const string Lobby = "lobby";
    public const string HighScores = "scores";
    public const string Leaderboard = "ratings";

    /// <summary>A listed game of Connect 4 changed while it runs. It may be the one that the lobby shows.</summary>
    public const string ListedMoves = "moves";

    public static string Game(string id) => $"games.{id}";

    /// <summary>One more position of a finished game was proved.</summary>
    public static string Review(string id) => $"reviews.{id}";

    /// <summary>A round of Snake has ticked.</summary>
    public static string Arena(string id) => $"arenas.{id}";

    /// <summary>A game of this series was made, joined, started or finished.</summary>
    public static string Series(string id) => $"series.{id}";

    /// <summary>One player's own list of games.</summary>
    public static string Player(string id) => $"players.{id}";

    /// <summary>ChangeNotifier everything that shows this table.</summary>
    /// <param name="before">The table before the change, or null to assume that everything changed.</param>
    public static void Announce(this ChangeNotifier notifier, Table table, Table? before = null)
    {
        notifier.Notify(Game(table.Id));
        var onlyMoved = before?.Status == table.Status && before.Seats == table.Seats;
        if (onlyMoved && before!.Turn == table.Turn) return;

        foreach (var player in table.Players.Union(before?.Players ?? [])) notifier.Notify(Player(player.Id));
        if (onlyMoved) return;
        notifier.Notify(Series(table.SeriesId));
        if (table.Listed) notifier.Notify(Lobby);
        // The game before shows the offer of a rematch.
        if (table.PreviousId is { } previousId) notifier.Notify(Game(previousId));
    }
}
