namespace Games.Tables;

/// <summary>The subjects on which games say "look again".</summary>
internal static class Subjects
{
    /// <summary>The lists of open and running games.</summary>
    public const string Lobby = "lobby";

    /// <summary>Someone was renamed, banned or deleted, so a ranking that names them is out of date.</summary>
    public const string PlayerNames = "names";

    /// <summary>A rated game has ended.</summary>
    public const string Ratings = "ratings";

    /// <summary>A listed game has changed while it runs. It may be one that the lobby shows.</summary>
    public const string ListedMoves = "moves";

    public static string Game(string id) => $"games.{id}";

    /// <summary>A game of this series was made, joined, started or finished.</summary>
    public static string Series(string id) => $"series.{id}";

    /// <summary>One player's own list of games.</summary>
    public static string Player(string id) => $"players.{id}";

    /// <summary>
    /// The same, but not for moves: the player sat down or got up, or a game of theirs began or ended.
    /// </summary>
    public static string SeatsOf(string playerId) => $"seats.{playerId}";

    /// <summary>The subjects of everything that shows a change to this table.</summary>
    /// <param name="before">The table before the change, or null to assume that everything changed.</param>
    public static IEnumerable<string> ChangedBy(Table table, Table? before = null)
    {
        yield return Game(table.Id);

        var hasSameSeatsAndStatus = before?.Status == table.Status && before.Seats == table.Seats;
        if (hasSameSeatsAndStatus && before?.Turn == table.Turn)
        {
            yield break;
        }

        // A player's own list says whose turn it is.
        var players = before is null || hasSameSeatsAndStatus ? table.Players : table.Players.Union(before.Players);
        foreach (var player in players)
        {
            yield return Player(player.Id);
        }

        if (hasSameSeatsAndStatus)
        {
            yield break;
        }

        foreach (var player in players)
        {
            yield return SeatsOf(player.Id);
        }

        yield return Series(table.SeriesId);
        if (table.Listed)
        {
            yield return Lobby;
        }
        if (table is { Status: Status.Finished, Terms.Rated: true })
        {
            yield return Ratings;
        }
        // The game before shows the invitation to its rematch.
        if (table.PreviousId is { } previousId)
        {
            yield return Game(previousId);
        }
    }
}
