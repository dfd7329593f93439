using System.Data;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games;

internal interface IStore
{
    /// <summary>Drops the cached copy of a game whose rows were changed from outside, if this Store has one.</summary>
    Task Forget(string id);
}

/// <summary>The only way to change a game: apply a rule to its snapshot, commit the result, then signal.</summary>
internal abstract class Store<TGame>(GameKind kind, Database database, Signals signals, TimeProvider clock) : IStore, IDisposable
    where TGame : class, IGame<TGame>
{
    readonly Instances<TGame> instances = new(clock);

    public int InMemory => instances.Count;

    public async ValueTask<TGame?> Find(string id) => instances.Peek(id) ?? await instances.Locked(id, instance => Load(id, instance));

    /// <summary>The table of a game's rematch, if someone has asked for one.</summary>
    public async ValueTask<Table?> NextOf(TGame? game) => game?.Table.NextId is { } id ? (await Find(id))?.Table : null;

    /// <summary>Stores a new game and gives its id, or the id of the game that the same request made before.</summary>
    public async Task<Outcome<string>> Add(TGame game, string? requestId = null)
    {
        var outcome = await database.Write<Outcome<string>>(db =>
        {
            if (requestId is not null && db.GameMadeBy(game.Table.HostId, requestId) is { } earlier) return earlier;
            var row = game.Table.ToRow(clock.Now(), requestId);
            db.AddGame(row);
            db.SaveSeats(row);
            Save(db, game);
            return row.Id;
        });
        if (outcome.Value == game.Table.Id) signals.Announce(game.Table);
        return outcome;
    }

    public Task<Outcome<TGame>> Change(string id, Func<TGame, Outcome<TGame>> rule) => instances.Locked(id, async instance =>
    {
        while (await Load(id, instance) is { } before)
        {
            var outcome = rule(before);
            if (outcome.Value is not { } after || after == before) return outcome;

            after = after.At(after.Table with { Revision = before.Table.Revision + 1 });
            instance.Snapshot = await database.Write(db => Update(db, before, after)) ? after : null;
            if (instance.Snapshot is null) continue;

            signals.Announce(after.Table, before.Table);
            return after;
        }
        return Refusal.UnknownGame;
    });

    /// <summary>Gives the id of the one next game. The first to ask makes it, and the others take their seats in it.</summary>
    public Task<Outcome<string>> Rematch(string id, string playerId) => instances.Locked<Outcome<string>>(id, async instance =>
    {
        if (await Load(id, instance) is not { Table: var table } game) return Refusal.UnknownGame;
        if (table.SeatOf(playerId) is not { } seat) return Refusal.NotSeated;
        if (table.Status != Status.Finished) return table.Status == Status.Waiting ? Refusal.NotStarted : Refusal.StillRunning;

        if (table.NextId is { } nextId)
        {
            var joined = await Change(nextId, next => next.Join(table.Seats[seat]!.Player));
            if (joined.Refusal != Refusal.UnknownGame) return joined.Then(_ => nextId);
        }

        var added = await Add(game.Rematch(Values.NewId(), playerId));
        instance.Snapshot = game.At(table with { NextId = added.Value });
        signals.Send(Subjects.Game(id));
        return added;
    });

    /// <summary>The host may delete a waiting game. A finished one only leaves the player's own list.</summary>
    public async Task<Refusal?> Delete(string id, string playerId)
    {
        while (await Find(id) is { Table: var table })
        {
            if (table.SeatOf(playerId) is not { } seat) return Refusal.NotSeated;
            if (table.Status == Status.Finished) return (await Change(id, game => game.At(game.Table.HideFrom(seat)))).Refusal;
            if (table.Status == Status.Playing) return Refusal.StillRunning;
            if (table.HostId != playerId) return Refusal.NotHost;

            var deleted = await database.Write(db => db.DeleteGame(id, table.Revision));
            await Forget(id);
            if (!deleted) continue;

            if (table.PreviousId is { } previousId) await Forget(previousId);
            signals.Announce(table);
            return null;
        }
        return Refusal.UnknownGame;
    }

    public Task Forget(string id) => instances.Locked(id, instance => Task.FromResult(instance.Snapshot = null));

    public void Dispose() => instances.Dispose();

    /// <summary>Reads the rows that only this kind of game has.</summary>
    protected abstract TGame Read(IDbConnection db, Table table);

    /// <summary>Writes the rows that only this kind of game has.</summary>
    protected abstract void Save(IDbConnection db, TGame game);

    async Task<TGame?> Load(string id, Instances<TGame>.Instance instance) => instance.Snapshot ??=
        await database.Read(db => db.FindGame(id)?.ToTable() is { } table && table.Kind == kind ? Read(db, table) : null);

    bool Update(IDbConnection db, TGame before, TGame after)
    {
        var row = after.Table.ToRow(clock.Now());
        if (!db.UpdateGame(row)) return false;
        if (after.Table.Seats != before.Table.Seats) db.SaveSeats(row);
        Save(db, after);
        return true;
    }
}
