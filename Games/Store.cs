using System.Data;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games;

/// <summary>How many unfinished games one player may have.</summary>
internal sealed record GameLimit(int Unfinished);

/// <summary>The only way to change a game: apply a rule to its snapshot, commit the result, then signal.</summary>
internal abstract class Store<TGame>(GameKind kind, Database database, ChangeNotifier notifier, GameLimit limit, TimeProvider clock) : IStore, IDisposable
    where TGame : class, IGame<TGame>
{
    readonly Instances<TGame> instances = new(clock);
    int loads;

    public int InMemory => instances.Count;

    /// <summary>How often a game was read from the database.</summary>
    public int Loads => loads;

    protected long Now => clock.Now();

    protected ChangeNotifier Notifier => notifier;

    public async ValueTask<TGame?> Find(string id) =>
        instances.Peek(id) is var copy && await IsCurrent(copy) ? copy : await instances.Locked(id, instance => Load(id, instance, stale: copy));

    /// <summary>Stores a new game and gives its id, or the id of the game that the same request made before.</summary>
    /// <param name="unless">Checked in the same transaction. If it holds, nothing is stored.</param>
    public async Task<Outcome<string>> Add(TGame game, string? requestId = null, Func<IDbConnection, bool>? unless = null)
    {
        var outcome = await database.Write<Outcome<string>>(db =>
        {
            if (requestId is not null && db.GameMadeBy(game.Table.HostId, requestId) is { } earlier) return earlier;
            if (HasTooMany(db, game.Table.HostId)) return Refusal.TooManyGames;
            if (unless?.Invoke(db) == true) return Refusal.StaleVersion;
            var row = game.Table.ToRow(Now, requestId);
            db.AddGame(row);
            db.SaveSeats(row);
            Save(db, game);
            return row.Id;
        });
        if (outcome.Value == game.Table.Id) Announce(game, before: null);
        return outcome;
    }

    public Task<Outcome<TGame>> Change(string id, Func<TGame, Outcome<TGame>> rule) => instances.Locked(id, async instance =>
    {
        while (await Load(id, instance) is { } before)
        {
            var outcome = rule(before);
            if (outcome.Value is not { } after || after == before) return outcome;

            after = after.At(after.Table with { Revision = before.Table.Revision + 1 });
            var stored = await database.Write(db => Update(db, before, after));
            if (stored.Refusal == Refusal.TooManyGames) return stored;

            // With no value, another change got there first: load that one and apply the rule again.
            instance.Snapshot = stored.Value;
            if (stored.Value is null) continue;

            Announce(stored.Value, before.Table);
            return stored;
        }
        return Refusal.UnknownGame;
    });

    /// <summary>Gives the id of the one next game. The first to ask makes it, and the others take their seats in it.</summary>
    public Task<Outcome<string>> Rematch(string id, string playerId) => instances.Locked<Outcome<string>>(id, async instance =>
    {
        while (await Load(id, instance) is { Table: var table } game)
        {
            if (table.SeatOf(playerId) is not { } seat) return Refusal.NotSeated;
            if (table.Status != Status.Finished) return table.IsGathering ? Refusal.NotStarted : Refusal.StillRunning;
            if (table.LostAnOpponent) return Refusal.OpponentDeleted;

            if (table.NextId is { } nextId)
            {
                var joined = await Change(nextId, next => next.Join(table.Seats[seat]!.Player, Now));
                if (joined.Refusal != Refusal.UnknownGame) return joined.Then(_ => nextId);
            }

            var added = await Add(game.Rematch(Values.NewId(), playerId, Now), unless: db => db.FindGame(id)?.NextId is not null);
            instance.Snapshot = null;
            if (added.Refusal == Refusal.StaleVersion) continue;
            notifier.Notify(Subjects.Game(id));
            return added;
        }
        return Refusal.UnknownGame;
    });

    /// <summary>
    /// The host may delete a waiting game. Someone invited to a rematch declines it, which deletes it if it has no other
    /// seats. A finished game only leaves the player's own list.
    /// </summary>
    public async Task<Refusal?> Delete(string id, string playerId)
    {
        while (await Find(id) is { Table: var table })
        {
            var declining = table.InvitationOf(playerId);
            if (declining is not null && table.Seats.Length > 2)
            {
                return (await Change(id, game => game.At(game.Table.Packed(keep: seat => !seat.Invited || seat.Player.Id != playerId)))).Refusal;
            }
            if ((table.SeatOf(playerId) ?? declining) is not { } seat) return Refusal.NotSeated;
            if (table.Status == Status.Finished) return (await Change(id, game => game.At(game.Table.HideFrom(seat)))).Refusal;
            if (table.Status != Status.Waiting) return Refusal.StillRunning;
            if (table.HostId != playerId && declining is null) return Refusal.NotHost;

            var deleted = await database.Write(db => db.DeleteGame(id, table.Revision));
            await Forget(id);
            if (!deleted) continue;

            if (table.PreviousId is { } previousId) await Forget(previousId);
            notifier.Announce(table);
            return null;
        }
        return Refusal.UnknownGame;
    }

    public async Task<Refusal?> Abandon(string id, string playerId)
    {
        var refusal = (await Change(id, game => game.Leave(playerId, Now))).Refusal;
        var isStillWaiting = await Find(id) is { Table: { IsGathering: true } table } && table.Players.Any(player => player.Id == playerId);
        return isStillWaiting ? await Delete(id, playerId) : refusal;
    }

    public virtual async Task Expire(string id)
    {
        if (await Find(id) is { Table: { Status: Status.Waiting } table }) await Delete(id, table.HostId);
    }

    public Task Forget(string id) => instances.Locked(id, instance => Task.FromResult(instance.Snapshot = null));

    public void Dispose() => instances.Dispose();

    /// <summary>Reads the rows that only this kind of game has.</summary>
    protected abstract TGame Read(IDbConnection db, Table table);

    /// <summary>Writes the rows that only this kind of game has.</summary>
    protected abstract void Save(IDbConnection db, TGame game);

    /// <summary>Runs in the one transaction that starts or finishes a game, for what must happen exactly once with it.</summary>
    protected virtual TGame OnNewStatus(IDbConnection db, TGame game) => game;

    /// <summary>Runs after each commit.</summary>
    protected virtual void Announce(TGame game, Table? before) => notifier.Announce(game.Table, before);

    async Task<TGame?> Load(string id, Instances<TGame>.Instance instance, TGame? stale = null) =>
        !ReferenceEquals(instance.Snapshot, stale) && await IsCurrent(instance.Snapshot) ? instance.Snapshot : instance.Snapshot = await database.Read(db =>
        {
            Interlocked.Increment(ref loads);
            return db.FindGame(id)?.ToTable() is { } table && table.Kind == kind ? Read(db, table) : null;
        });

    // Where only this server writes, a copy is always current.
    async ValueTask<bool> IsCurrent(TGame? copy) => copy is not null && (!database.IsShared || await IsStored(copy.Table));

    Task<bool> IsStored(Table table) => database.Read(db => db.IsCurrent(table.Id, table.Revision, table.NextId));

    bool HasTooMany(IDbConnection db, string playerId) => limit.Unfinished < int.MaxValue && db.CountUnfinishedGames(playerId) >= limit.Unfinished;

    Outcome<TGame> Update(IDbConnection db, TGame before, TGame after)
    {
        var table = after.Table;
        if (table == before.Table with { Turn = table.Turn, Revision = table.Revision })
        {
            if (!db.PassTurn(table.Id, table.Turn, table.Revision, Now)) return Refusal.StaleVersion;
        }
        else
        {
            if (table.SeatedPeople.Any(person => before.Table.SeatOf(person.Id) is null && HasTooMany(db, person.Id))) return Refusal.TooManyGames;
            var row = table.ToRow(Now);
            if (!db.UpdateGame(row)) return Refusal.StaleVersion;
            db.SaveSeats(row);
        }
        Save(db, after);
        return table.Status == before.Table.Status ? after : OnNewStatus(db, after);
    }
}
