namespace Games.Tables;

/// <summary>Reads the tables of games of any kind, for lists.</summary>
internal sealed class TableLookup(Database database, GameLifecycles lifecycles, DamagedGames damagedGames)
{
    // A few more than a player may have, since invitations do not count towards that limit.
    const int MaxUnfinished = 60;
    const int MaxFinished = 20;

    /// <summary>A game's table, and the newest of its series.</summary>
    public Task<(Table Table, Table Latest)?> WithLatest(string id) =>
        database.Read<(Table, Table)?>(db =>
        {
            var row = db.FindGame(id);
            if (row is null || ToTable(row) is not { } table)
            {
                return null;
            }

            var latest = row.NextId is null ? table : ToTable(db.LatestGame(row.SeriesId));
            return (table, latest ?? table);
        });

    /// <summary>
    /// The newest listed games that have a seat which is wanted. Every host's newest is taken before anyone's second, so
    /// that one host cannot fill the list.
    /// </summary>
    /// <param name="statuses">Games of an earlier one come first.</param>
    public Task<List<Table>> Listed(string kind, Status[] statuses, int count, Func<ListedSeatRow, bool> isWanted) =>
        database.Read(db =>
        {
            var seats = statuses.SelectMany(status => db.ListedSeats(kind, status.Word()));
            var games = seats.Where(isWanted).DistinctBy(seat => seat.GameId);
            return ToTables(TakeInTurnByHost(games, count).Select(id => db.FindGame(id)).OfType<GameRow>());
        });

    public Task<List<Table>> UnfinishedOf(string playerId) =>
        database.Read(db => ToTables(db.UnfinishedGamesOf(playerId, MaxUnfinished)));

    public Task<bool> HasUnfinishedBesides(string playerId, string gameId) =>
        database.ReadOneStatement(db => db.HasUnfinishedGameBesides(playerId, gameId));

    /// <summary>A player's unfinished games, and then their latest finished ones.</summary>
    public Task<List<Table>> Of(string playerId) =>
        database.Read(db =>
        {
            var unfinished = db.UnfinishedGamesOf(playerId, MaxUnfinished);
            var finished = db.FinishedGamesOf(playerId, MaxFinished);
            return ToTables(unfinished.Concat(finished));
        });

    /// <summary>Null for a damaged game, and for one of a kind that was taken out of the program.</summary>
    public Table? ToTable(GameRow row)
    {
        var isKnownKind = lifecycles.Find(row.Kind) is not null;
        return isKnownKind ? damagedGames.ToTableIfSound(row) : null;
    }

    static List<string> TakeInTurnByHost(IEnumerable<ListedSeatRow> games, int count)
    {
        Dictionary<string, int> countsByHost = [];
        List<(string Id, int Turn)> seen = [];
        foreach (var game in games)
        {
            var turn = countsByHost.GetValueOrDefault(game.HostId);
            countsByHost[game.HostId] = turn + 1;
            seen.Add((game.GameId, turn));
            if (countsByHost.Count == count)
            {
                break;
            }
        }

        var taken = seen.OrderBy(game => game.Turn).Take(count).ToHashSet();
        return [.. seen.Where(taken.Contains).Select(game => game.Id)];
    }

    List<Table> ToTables(IEnumerable<GameRow> rows) => [.. rows.Select(ToTable).OfType<Table>()];
}
