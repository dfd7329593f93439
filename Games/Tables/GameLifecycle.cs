namespace Games.Tables;

/// <summary>What can be done to a game without knowing its type. There is one for each kind.</summary>
internal interface IGameLifecycle
{
    string Kind { get; }

    bool HasCachedGames { get; }

    /// <summary>Drops the cached copy of a game whose rows were changed from outside.</summary>
    Task Forget(string id);

    /// <summary>Takes a player out of an unfinished game, so that nobody waits for them.</summary>
    Task<Refusal?> Abandon(string id, string playerId);

    /// <summary>Gives up on a game that nobody has come back to.</summary>
    Task Expire(string id);
}

/// <summary>
/// What happens to every kind of game apart from play: rematches, deleting, leaving for good, and expiry.
/// </summary>
internal sealed class GameLifecycle<TGame>(
    Store<TGame> store,
    GameCreator<TGame> creator,
    Database database,
    ChangeNotifier notifier,
    SteadyClock clock,
    IRunningGames<TGame>? running = null
) : IGameLifecycle
    where TGame : class, IGame<TGame>
{
    public string Kind => TGame.Kind;

    public bool HasCachedGames => store.CachedCount > 0;

    public Task Forget(string id) => store.Forget(id);

    /// <summary>
    /// Gives the id of the one next game. The first to ask makes it, and the others take their seats in it.
    /// </summary>
    public async Task<Outcome<string>> Rematch(string id, string playerId)
    {
        while (true)
        {
            var outcome = await TryRematch(id, playerId);
            if (outcome.Refusal != Refusal.WriteConflict)
            {
                return outcome;
            }
        }
    }

    /// <summary>
    /// The host may delete a waiting game. Someone invited to a rematch declines it, which deletes it if it has no
    /// other seats. A finished game only leaves the player's own list.
    /// </summary>
    public async Task<Refusal?> Delete(string id, string playerId)
    {
        while (true)
        {
            var refusal = await TryDelete(id, playerId);
            if (refusal != Refusal.WriteConflict)
            {
                return refusal;
            }
        }
    }

    public async Task<Refusal?> Abandon(string id, string playerId)
    {
        var left = await store.Change(id, game => game.Leave(playerId, clock.Now()));
        var table = (await store.FindIfSound(id))?.Table;
        var isStillWaitedFor =
            table is { IsGathering: true, IsArranged: false } && table.Players.Any(player => player.Id == playerId);
        if (isStillWaitedFor)
        {
            return await Delete(id, playerId);
        }

        if (left.Refusal is not null || running is null)
        {
            return left.Refusal;
        }

        return await running.Quit(id, playerId);
    }

    public async Task Expire(string id)
    {
        var expired = await store.Change(id, game => game.Expire());
        if (expired.Value?.Table is { Status: Status.Waiting } table)
        {
            await Delete(id, table.HostId);
        }
    }

    async Task<Outcome<string>> TryRematch(string id, string playerId)
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return TableRefusals.UnknownGame;
        }

        var table = game.Table;
        if (table.SeatOf(playerId) is null)
        {
            return TableRefusals.NotSeated;
        }
        if (table.IsArranged)
        {
            return TableRefusals.Arranged;
        }
        if (table.IsGathering)
        {
            return TableRefusals.NotStarted;
        }

        if (table.Status != Status.Finished)
        {
            return TableRefusals.StillRunning;
        }

        if (table.LostAnOpponent)
        {
            return TableRefusals.OpponentIsGone;
        }

        if (table.NextId is { } nextId)
        {
            // The finished game may have them under an earlier name.
            var player = await database.Read(db => db.FindPlayer(playerId)!);
            var joined = await store.Change(nextId, next => next.Join(player, clock.Now()));
            var wasJustDeleted = joined.Refusal == TableRefusals.UnknownGame;
            if (!wasJustDeleted)
            {
                return joined.Then(_ => nextId);
            }
        }

        if (table.Seats.Any(seat => seat is { Declined: true }))
        {
            await ChangeTable(id, current => current.WithoutDeclines());
        }

        var (seating, terms) = game.Rematch(playerId);
        var created = await creator.Create(seating, terms, check: db =>
            db.FindGame(id)?.NextId is null ? null : Refusal.WriteConflict
        );

        // The cached game does not know of its rematch, whoever made it.
        await store.Forget(id);
        notifier.Notify(Subjects.Game(id));
        return created;
    }

    async Task<Refusal?> TryDelete(string id, string playerId)
    {
        var table = (await store.FindIfSound(id))?.Table;
        if (table is null)
        {
            return TableRefusals.UnknownGame;
        }

        var invitedSeat = table.InvitationOf(playerId);
        if (invitedSeat is not null && table.PreviousId is { } previousId)
        {
            await ChangeTable(previousId, previous => previous.DeclinedBy(playerId));
        }

        if (invitedSeat is not null && table.Seats.Length > 2)
        {
            return await ChangeTable(id, current =>
                current.KeepSeats(seat => !seat.Invited || seat.Player.Id != playerId)
            );
        }

        var ownSeat = table.SeatOf(playerId) ?? invitedSeat;
        if (ownSeat is null)
        {
            return TableRefusals.NotSeated;
        }

        if (table.Status == Status.Finished)
        {
            return await ChangeTable(id, current => current.HideFrom(ownSeat.Value));
        }

        if (table.Status != Status.Waiting)
        {
            return TableRefusals.StillRunning;
        }

        if (table.HostId != playerId && invitedSeat is null)
        {
            return TableRefusals.NotHost;
        }

        return await DeleteRows(table);
    }

    async Task<Refusal?> ChangeTable(string id, Func<Table, Table> change)
    {
        var outcome = await store.Change(id, game => game.WithTable(change(game.Table)));
        return outcome.Refusal;
    }

    async Task<Refusal?> DeleteRows(Table table)
    {
        var isDeleted = await database.Write(db => db.DeleteGame(table.Id, table.Revision));
        await store.Forget(table.Id);
        if (!isDeleted)
        {
            return Refusal.WriteConflict;
        }

        if (table.PreviousId is { } previousId)
        {
            await store.Forget(previousId);
        }

        notifier.Notify(Subjects.ChangedBy(table));
        return null;
    }
}
