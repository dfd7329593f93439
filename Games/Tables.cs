using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games;

/// <summary>Looks across the games of all Stores.</summary>
internal sealed class Tables(Database database, ChangeNotifier notifier, IEnumerable<IStore> stores)
{
    /// <summary>A game's table, and the newest of its series.</summary>
    public Task<(Table Table, Table Latest)?> WithLatest(string id) => database.Read<(Table, Table)?>(db =>
        db.FindGame(id) is { } row ? (row.ToTable(), (row.NextId is null ? row : db.LatestGame(row.SeriesId)).ToTable()) : null);

    public Task<List<Table>> Listed(GameKind kind, Status status, int count) =>
        database.Read(db => db.ListedGames(kind.Word(), status.Word(), count).ConvertAll(TableRows.ToTable));

    /// <summary>A player's unfinished games, with room for a few more than they may have, and then their latest.</summary>
    public Task<List<Table>> Of(string playerId) =>
        database.Read(db => db.UnfinishedGamesOf(playerId, 60).Concat(db.FinishedGamesOf(playerId, 20)).Select(TableRows.ToTable).ToList());

    /// <summary>Ends a player's part in all their unfinished games.</summary>
    public async Task Abandon(string playerId)
    {
        foreach (var game in await database.Read(db => db.UnfinishedGamesOf(playerId, int.MaxValue)))
        {
            foreach (var store in stores) await store.Abandon(game.Id, playerId);
        }
    }

    /// <summary>Reloads a player's games after their name, or whose they are, was changed in the database.</summary>
    public async Task Refresh(string playerId)
    {
        await database.Write(db => db.TouchGamesOf(playerId));
        foreach (var id in await database.Read(db => db.GameIdsOf(playerId)))
        {
            foreach (var store in stores) await store.Forget(id);
            if (await database.Read(db => db.FindGame(id)) is { } row) notifier.Announce(row.ToTable());
        }
        notifier.Notify(Subjects.HighScores);
        notifier.Notify(Subjects.Leaderboard);
    }
}
