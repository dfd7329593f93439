using System.Data;

namespace Games.Tables;

/// <summary>What happens to every kind of game apart from play. <see cref="IGameLifecycle"/> describes each step.</summary>
internal sealed class GameLifecycle<TGame>(
    string kind,
    NewGame<TGame> newGame,
    Store<TGame> store,
    GameCreator<TGame> creator,
    IRunningGames<TGame> running,
    Database database,
    ChangeNotifier notifier,
    Random random,
    SteadyClock clock
) : IGameLifecycle
    where TGame : class, IGame<TGame>
{
    public string Kind => kind;

    public bool HasCachedGames => store.CachedCount > 0;

    public Task Forget(string id) => store.Forget(id);

    public Task Resume(string id, string playerId) => running.Resume(id, playerId);

    public async Task<Table?> FindTable(string id)
    {
        var game = await store.FindIfSound(id);
        return game?.Table.Kind == kind ? game.Table : null;
    }

    public async Task<Outcome<string>> Create(Seating seating, Creation creation)
    {
        TGame? previous = null;
        if (seating.Previous is not null)
        {
            previous = await store.Find(seating.Previous.Id);
        }
        var table = seating.ToTable(Values.NewId(), kind);
        var game = newGame(table, seed: (ulong)random.NextInt64(), clock.Now(), previous);
        var created = await creator.Add(game, creation);
        if (created.Value == table.Id && table.SeatedPeople.Count() > 1)
        {
            await running.FollowSeats(table.Id);
        }
        if (table.PreviousId is { } previousId)
        {
            // The cached game does not know of the one that follows it, whoever made that.
            await store.Forget(previousId);
            notifier.Notify(Subjects.Game(previousId));
        }
        return created;
    }

    public Task CallOff(string id) => ChangeSeats(id, game => game.CallOff());

    public async Task<Refusal?> CheckJoin(string id, Player player)
    {
        var game = await store.Find(id);
        return game?.Table.Kind == kind ? game.Join(player, clock.Now()).Refusal : TableRefusals.UnknownGame;
    }

    public Task<Refusal?> Join(string id, Player player) => ChangeSeats(id, game => game.Join(player, clock.Now()));

    public Task<Refusal?> JoinAsSeeker(string id, Player player, string? requestId, Func<IDbConnection, Refusal?> check)
    {
        return ChangeSeats(id, JoinIfOpen, check);

        Outcome<TGame> JoinIfOpen(TGame game)
        {
            if (!game.Table.HasFreeSeat)
            {
                return TableRefusals.GameFull;
            }
            var amongStrangers = game.WithTable(game.Table with { IsQuickMatch = true, IsSeeking = true });
            return amongStrangers.Join(player, clock.Now()).Then(WithRequestId);
        }

        TGame WithRequestId(TGame game)
        {
            var table = game.Table;
            var seat = table.SeatOf(player.Id)!.Value;
            return game.WithTable(table.With(seat, table.Seats[seat]! with { MatchRequestId = requestId }));
        }
    }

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
        var refusal = await ChangeSeats(id, game => game.Leave(playerId, clock.Now()));
        var table = await FindTable(id);
        var isStillWaitedFor =
            table is { IsGathering: true, Options.HasFixedSeats: false }
            && table.Players.Any(player => player.Id == playerId);
        if (isStillWaitedFor)
        {
            return await Delete(id, playerId);
        }
        if (refusal is not null)
        {
            return refusal;
        }
        return await running.Quit(id, playerId);
    }

    public Task<Refusal?> ChangeTable(string id, Func<Table, Table> change) =>
        ChangeSeats(id, game => game.WithTable(change(game.Table)));

    public async Task Expire(string id)
    {
        var expired = await store.Change(id, game => game.Expire());
        if (expired.Value?.Table is { Status: Status.Waiting } table)
        {
            await Delete(id, table.HostId);
        }
    }

    async Task<Refusal?> ChangeSeats(
        string id,
        Func<TGame, Outcome<TGame>> rule,
        Func<IDbConnection, Refusal?>? check = null
    )
    {
        var outcome = await store.Change(
            id,
            game => game.Table.Kind == kind ? rule(game) : TableRefusals.UnknownGame,
            check
        );
        if (outcome.Refusal is null)
        {
            await running.FollowSeats(id);
        }
        return outcome.Refusal;
    }

    async Task<Outcome<string>> TryRematch(string id, string playerId)
    {
        var game = await store.Find(id);
        if (game?.Table.Kind != kind)
        {
            return TableRefusals.UnknownGame;
        }

        var table = game.Table;
        if (table.SeatOf(playerId) is null)
        {
            return TableRefusals.NotSeated;
        }
        if (!table.Options.AllowsRematch)
        {
            return TableRefusals.NoRematch;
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
            // Someone who has sat some games out joins the one that gathers now.
            var latest = await database.Read(db => db.LatestGame(table.SeriesId));
            nextId = latest.EndedAt is null ? latest.Id : nextId;
            var refusal = await Join(nextId, player);
            var wasJustDeleted = refusal == TableRefusals.UnknownGame;
            if (!wasJustDeleted)
            {
                return refusal is null ? nextId : refusal;
            }
        }

        if (table.Seats.Any(seat => seat is { Declined: true }))
        {
            await ChangeTable(id, current => current.WithoutDeclines());
        }

        var onlyOnce = new Creation(Check: db => db.FindGame(id)?.NextId is null ? null : Refusal.WriteConflict);
        return await Create(game.Rematch(playerId), onlyOnce);
    }

    async Task<Refusal?> TryDelete(string id, string playerId)
    {
        var table = await FindTable(id);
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
            await database.Write(db => db.AddNews(table, playerId, NewsKind.Declined, clock.Now()));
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

        return await DeleteRows(table, playerId, invitedSeat is null ? NewsKind.Withdrew : NewsKind.Declined);
    }

    async Task<Refusal?> DeleteRows(Table table, string playerId, NewsKind news)
    {
        var isDeleted = await database.Write(db =>
        {
            var wasUnchanged = db.DeleteGame(table.Id, table.Revision);
            if (wasUnchanged)
            {
                db.AddNews(table, playerId, news, clock.Now());
            }
            return wasUnchanged;
        });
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
