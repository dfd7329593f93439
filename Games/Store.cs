using System.Data;
using System.Data.Common;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games;

/// <summary>The only way to change a game: load it, apply a rule, commit the result, then notify.</summary>
internal sealed class Store<TGame>(
    Instances<TGame> instances,
    GameStorage<TGame> storage,
    GameWriter<TGame> writer,
    Database database,
    ChangeNotifier notifier,
    GameAnnouncer announcer,
    DamagedGames damagedGames
)
    where TGame : class, IGame<TGame>
{
    int loads;

    /// <summary>Raised after each commit, with the game as it was stored.</summary>
    public event Action<TGame>? Committed;

    /// <summary>How often a game was read from the database.</summary>
    public int Loads => loads;

    public bool HasCachedGames => instances.Count > 0;

    /// <exception cref="DamagedGameException">Its rows make no game.</exception>
    public async ValueTask<TGame?> Find(string id)
    {
        var cached = await instances.Peek(id);
        if (cached is not null)
        {
            return cached;
        }

        return await instances.WithLock(id, Load);
    }

    /// <summary>For whoever can do without this game: one that is damaged counts as missing.</summary>
    public async ValueTask<TGame?> FindIfSound(string id)
    {
        try
        {
            return await Find(id);
        }
        catch (DamagedGameException)
        {
            return null;
        }
    }

    /// <param name="rule">Gives the next game or a refusal. It runs again if another write gets there first.</param>
    /// <param name="check">Runs in the transaction that would store the change, and may refuse.</param>
    public async Task<Outcome<TGame>> Change(
        string id,
        Func<TGame, Outcome<TGame>> rule,
        Func<IDbConnection, Refusal?>? check = null
    )
    {
        try
        {
            return await instances.WithLock(id, instance => Change(instance, rule, check));
        }
        catch (DamagedGameException)
        {
            return Refusal.Damaged;
        }
    }

    /// <summary>Drops the cached copy of a game whose rows were changed from outside the Store.</summary>
    public Task Forget(string id) => instances.Forget(id);

    /// <summary>For a change that bears on every game, such as an outage.</summary>
    public async Task ReloadAll()
    {
        await Task.WhenAll(instances.Ids.Select(Forget));
        notifier.NotifyAllLocally();
    }

    /// <summary>Tells everything that shows this game to look again. Call it only after the commit.</summary>
    /// <param name="before">The table before the change, or null for a new game.</param>
    public void NotifyCommitted(TGame game, Table? before)
    {
        notifier.Notify(storage.SubjectsChangedBy(game, before));
        announcer.Announce(game.Table, before);
        Committed?.Invoke(game);
    }

    async Task<Outcome<TGame>> Change(
        Instance<TGame> instance,
        Func<TGame, Outcome<TGame>> rule,
        Func<IDbConnection, Refusal?>? check
    )
    {
        while (true)
        {
            var before = await Load(instance);
            if (before is null)
            {
                return Refusal.UnknownGame;
            }

            var outcome = rule(before);
            if (outcome.Value is not { } after)
            {
                return outcome;
            }

            var hasChanged = !ReferenceEquals(after, before);
            if (!hasChanged)
            {
                return outcome;
            }

            var committed = await database.Write(db => check?.Invoke(db) ?? writer.Update(db, before, after));
            if (committed.Refusal == Refusal.WriteConflict)
            {
                instance.Snapshot = null;
                continue;
            }

            if (committed.Value is { } stored)
            {
                instance.Snapshot = stored;
                NotifyCommitted(stored, before.Table);
            }
            return committed;
        }
    }

    async Task<TGame?> Load(Instance<TGame> instance)
    {
        var game = instance.Snapshot;
        if (game is null)
        {
            game = await database.Read(db => Read(db, instance.Id));
            instance.Snapshot = game;
        }
        return game;
    }

    TGame? Read(IDbConnection db, string id)
    {
        Interlocked.Increment(ref loads);
        try
        {
            var row = db.FindGame(id);
            return row?.Kind == TGame.Kind ? storage.Read(db, row.ToTable()) : null;
        }
        catch (Exception error) when (error is not DbException)
        {
            throw damagedGames.Report(id, error);
        }
    }
}
