using Games.Db;

namespace Games;

/// <summary>Reads the tables of games of any kind, for lists.</summary>
internal sealed class TableLookup(Database database, IEnumerable<IGameLifecycle> kinds)
{
    // A few more than a player may have, since invitations do not count towards that limit.
    const int MaxUnfinished = 60;
    const int MaxFinished = 20;

    /// <summary>A game's table, and the newest of its series.</summary>
    public Task<(Table Table, Table Latest)?> WithLatest(string id) =>
        database.Read<(Table, Table)?>(db =>
        {
            var row = db.FindGame(id);
            if (row is null || !IsKnownKind(row))
            {
                return null;
            }

            var latest = row.NextId is null ? row : db.LatestGame(row.SeriesId);
            return (row.ToTable(), latest.ToTable());
        });

    public Task<List<Table>> Listed(string kind, Status status, int count) =>
        database.Read(db => db.ListedGames(kind, status.Word(), count).ConvertAll(TableRows.ToTable));

    /// <summary>A player's unfinished games, and then their latest finished ones.</summary>
    public Task<List<Table>> Of(string playerId) =>
        database.Read(db =>
        {
            var unfinished = db.UnfinishedGamesOf(playerId, MaxUnfinished);
            var finished = db.FinishedGamesOf(playerId, MaxFinished);
            return unfinished.Concat(finished).Where(IsKnownKind).Select(TableRows.ToTable).ToList();
        });

    /// <summary>A kind of game that was taken out of the program leaves its rows behind.</summary>
    public bool IsKnownKind(GameRow row) => kinds.Any(lifecycle => lifecycle.Kind == row.Kind);
}
