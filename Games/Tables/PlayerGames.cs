using System.Data;

namespace Games.Tables;

/// <summary>What a change to a player means for all their games, of every kind.</summary>
internal sealed class PlayerGames(
    Database database,
    ChangeNotifier notifier,
    TableLookup tables,
    GameLifecycles lifecycles
) : IPlayerData
{
    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        db.MoveGames(guestId, accountId);
        db.MoveNews(guestId, accountId);
    }

    public async Task AfterMove(string guestId, string accountId)
    {
        var ids = await database.Read(db => db.GameIdsSinceGuestCame(guestId, accountId));
        await Reload(ids);
    }

    public void BeforeRename(IDbConnection db, string guestId)
    {
        db.KeepNameInFinishedGames(guestId);

        // A cached game must not be stored again without the name that it now keeps.
        db.TouchGamesOf(guestId);
    }

    public Task AfterRename(string guestId) => ReloadAll(guestId);

    public bool WaitsFor(IDbConnection db, string guestId) => db.CountUnfinishedGames(guestId) > 0;

    // The games go first, so that a crash in between leaves nobody waiting for a player who can never come back.
    public Task BeforeDelete(string accountId) => AbandonAll(accountId);

    public void Delete(IDbConnection db, string playerId)
    {
        db.ClearKeptNames(playerId);
        db.DeleteNewsOf(playerId);
    }

    public async Task AfterDelete(IReadOnlyList<string> playerIds)
    {
        foreach (var playerId in playerIds)
        {
            await ReloadAll(playerId);
        }
    }

    /// <summary>Ends a player's part in all their unfinished games.</summary>
    public async Task AbandonAll(string playerId)
    {
        var games = await database.Read(db => db.UnfinishedGamesOf(playerId, int.MaxValue));
        foreach (var game in games)
        {
            if (lifecycles.Find(game.Kind) is { } lifecycle)
            {
                await lifecycle.Abandon(game.Id, playerId);
            }
        }
    }

    /// <summary>Reloads a player's games after their name was changed in the database.</summary>
    public async Task ReloadAll(string playerId)
    {
        await database.Write(db => db.TouchGamesOf(playerId));
        var ids = await database.Read(db => db.GameIdsOf(playerId));
        await Reload(ids);
    }

    /// <summary>Reloads games whose players were changed in the database.</summary>
    public async Task Reload(List<string> ids)
    {
        foreach (var id in ids)
        {
            var game = await database.Read(db => db.FindGame(id));
            if (
                game is null
                || lifecycles.Find(game.Kind) is not { } lifecycle
                || tables.ToTable(game) is not { } table
            )
            {
                continue;
            }

            await lifecycle.Forget(id);
            notifier.Notify(Subjects.ChangedBy(table));
        }
        notifier.Notify(Subjects.PlayerNames);
    }
}
