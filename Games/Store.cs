using System.Data;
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
    GameStarts starts
)
    where TGame : class, IGame<TGame>
{
    int loads;

    /// <summary>Raised after each commit, with the game as it was stored.</summary>
    public event Action<TGame>? Committed;

    /// <summary>How often a game was read from the database.</summary>
    public int Loads => loads;

    public async ValueTask<TGame?> Find(string id)
    {
        var cached = await instances.Peek(id);
        if (cached is not null)
        {
            return cached;
        }

        return await instances.WithLock(id, Load);
    }

    /// <param name="rule">Gives the next game or a refusal. It runs again if another write gets there first.</param>
    public Task<Outcome<TGame>> Change(string id, Func<TGame, Outcome<TGame>> rule) =>
        instances.WithLock(id, instance => Change(instance, rule));

    /// <summary>Drops the cached copy of a game whose rows were changed from outside the Store.</summary>
    public Task Forget(string id) => instances.Forget(id);

    /// <summary>Tells everything that shows this game to look again. Call it only after the commit.</summary>
    /// <param name="before">The table before the change, or null for a new game.</param>
    public void NotifyCommitted(TGame game, Table? before)
    {
        notifier.Notify(storage.SubjectsChangedBy(game, before));
        starts.Announce(game.Table, before);
        Committed?.Invoke(game);
    }

    async Task<Outcome<TGame>> Change(Instance<TGame> instance, Func<TGame, Outcome<TGame>> rule)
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

            var committed = await database.Write(db => writer.Update(db, before, after));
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
        var row = db.FindGame(id);
        return row?.Kind == TGame.Kind ? storage.Read(db, row.ToTable()) : null;
    }
}
