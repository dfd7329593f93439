using System.Data;
using Games.Ratings;

namespace Games.Matchmaking;

/// <summary>
/// Pairs people who want the same terms. There is no queue: a seek is a listed game, which the next seeker joins.
/// </summary>
internal sealed class QuickMatch(
    GameLifecycles lifecycles,
    Database database,
    IPresence presence,
    BusyPlayers busyPlayers,
    GameAnnouncer announcer,
    Random random,
    TimeProvider clock,
    ILogger<QuickMatch> log
) : IHostedService, IDisposable
{
    // A seek this new counts as present, whether or not its player's stream has opened yet.
    const int NewSeekMs = 10_000;

    // The database would sort out a crowd by itself, but with many retries.
    readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Gives the id of the game that the player has joined, or waits in.</summary>
    public Task<Outcome<string>> Seek(Player player, Wish wish, string? requestId) =>
        OneAtATime(async () =>
        {
            while (true)
            {
                var outcome = await TrySeek(player, wish, requestId);
                if (outcome.Refusal != Refusal.WriteConflict)
                {
                    return outcome;
                }
            }
        });

    /// <summary>
    /// A seeker is back. Someone who came meanwhile was not paired with them, and may still be waiting.
    /// </summary>
    /// <returns>The id of the game that the seeker now belongs in, or null if the seek is over.</returns>
    public Task<string?> Return(Table seek) => OneAtATime(() => PairSeek(lifecycles[seek.Kind], seek.Id));

    public Task StartAsync(CancellationToken cancellationToken)
    {
        announcer.Started += EndSeeksOfPlayersAt;
        announcer.Ended += PairSeeksOfPlayersAt;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose() => oneAtATime.Dispose();

    void EndSeeksOfPlayersAt(Table table)
    {
        if (table.SeatedPeople.Count() > 1)
        {
            _ = ForEachSeekOfPlayersAt(table, (games, id, playerId) => games.Abandon(id, playerId));
        }
    }

    // Someone who came while the seeker was busy was not paired with them, and may still be waiting.
    void PairSeeksOfPlayersAt(Table table)
    {
        if (table.SeatedPeople.Count() == 1 && busyPlayers.KeepsBusy(table))
        {
            _ = ForEachSeekOfPlayersAt(table, (games, id, _) => PairSeek(games, id));
        }
    }

    // It takes its place in the queue before the command is answered, so no later seeker gets in between.
    async Task ForEachSeekOfPlayersAt(Table table, Func<IGameLifecycle, string, string, Task> handleSeekOfPlayer)
    {
        await oneAtATime.WaitAsync();
        try
        {
            foreach (var person in table.SeatedPeople)
            {
                var seeks = await database.Read(db => db.SeeksOf(person.Id));
                foreach (var (kind, id) in seeks)
                {
                    if (lifecycles.Find(kind) is { } games)
                    {
                        await handleSeekOfPlayer(games, id, person.Id);
                    }
                }
            }
        }
        catch (StorageException error)
        {
            log.LogWarning("Could not update the seeks of the players of {Id}: {Reason}", table.Id, error.Message);
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    async Task<string?> PairSeek(IGameLifecycle games, string id)
    {
        var table = await games.FindTable(id);
        if (table is not { IsSeeking: true, Taken: 1 })
        {
            return null;
        }
        var player = table.Players.Single();
        var seeks = await database.Read(db =>
            OpenSeeks(db, player, new Wish(table.Kind, table.Terms, table.Seats.Length))
        );
        var paired = await Pair(games, player, seeks, requestId: null);
        return paired?.Value;
    }

    async Task<Outcome<string>> TrySeek(Player player, Wish wish, string? requestId)
    {
        if (requestId is not null)
        {
            var earlierId = await database.Read(db =>
                db.GameMatchedBy(player.Id, requestId) ?? db.GameMadeBy(player.Id, requestId)
            );
            if (earlierId is not null)
            {
                return earlierId;
            }
        }
        var games = lifecycles[wish.Kind];
        var seeks = await database.Read(db => OpenSeeks(db, player, wish));
        if (seeks.Find(seek => seek is { IsOwn: true, Taken: > 1 }) is { } gathering)
        {
            return gathering.Id;
        }
        var busy = await database.Read(db => CheckIsFree(db, player));
        if (busy is not null)
        {
            return busy;
        }
        var paired = await Pair(games, player, seeks, requestId);
        if (paired is not null)
        {
            return paired.Value;
        }

        // A seek that could not be joined may still be there. Only one that is new is a reason to start again.
        var triedIds = seeks.Select(seek => seek.Id).ToHashSet();
        var unlessAnotherCame = new Creation(requestId, Check: db =>
            OpenSeeks(db, player, wish).TrueForAll(seek => triedIds.Contains(seek.Id)) ? null : Refusal.WriteConflict
        );
        var seating = Seating.Of(player, wish.Capacity) with { Listed = true, IsSeeking = true, Terms = wish.Terms };
        var movesSecond = wish.Capacity == 2 && random.Next(2) == 1;
        return await games.Create(movesSecond ? seating.Reversed() : seating, unlessAnotherCame);
    }

    /// <summary>Joins the nearest opponent's game, or else gives the player's own seek, or else null.</summary>
    async Task<Outcome<string>?> Pair(IGameLifecycle games, Player player, List<SeekRow> seeks, string? requestId)
    {
        var own = await FindOwn(games, seeks);
        foreach (var seek in seeks.Where(seek => !seek.IsOwn))
        {
            var refusal = await games.JoinAsSeeker(seek.Id, player, requestId, db =>
                CheckBothAreFree(db, player, seek)
            );
            var isGone =
                refusal == TableRefusals.GameFull
                || refusal == BusyPlayers.HostIsBusy
                || refusal?.Kind is RefusalKind.NotFound or RefusalKind.Damaged;
            if (isGone)
            {
                continue;
            }
            if (refusal is not null)
            {
                return refusal;
            }
            if (own is not null)
            {
                await games.Abandon(own.Id, player.Id);
            }
            return seek.Id;
        }
        return own is null ? default(Outcome<string>?) : own.Id;
    }

    static async Task<SeekRow?> FindOwn(IGameLifecycle games, List<SeekRow> seeks)
    {
        foreach (var seek in seeks.Where(seek => seek.IsOwn))
        {
            var table = await games.FindTable(seek.Id);
            if (table is not null)
            {
                return seek;
            }
        }
        return null;
    }

    Refusal? CheckIsFree(IDbConnection db, Player player) =>
        busyPlayers.IsBusy(db, player.Id) ? BusyPlayers.YouAreBusy : null;

    Refusal? CheckBothAreFree(IDbConnection db, Player player, SeekRow seek) =>
        busyPlayers.IsBusy(db, seek.HostId, exceptGameId: seek.Id) ? BusyPlayers.HostIsBusy : CheckIsFree(db, player);

    /// <summary>The seeks of those who are present: the fullest first, then by nearest rating and longest wait.</summary>
    List<SeekRow> OpenSeeks(IDbConnection db, Player player, Wish wish)
    {
        var points = db.FindRating(player.Id, wish.Kind)?.Points ?? Rating.Start.Points;
        var seeks = db.Seeks(wish, player.Id);
        // Bots meet bots, and people meet people.
        seeks.RemoveAll(seek => (seek.HostKind == PlayerKind.BotAccount) != player.IsBotAccount);
        return
        [
            .. seeks
                .Where(IsPresent)
                .OrderByDescending(seek => seek.Taken)
                .ThenBy(RatingGap)
                .ThenBy(seek => seek.Since),
        ];

        bool IsPresent(SeekRow seek)
        {
            if (seek.IsOwn)
            {
                return seek.Seeking;
            }
            // Whoever listed a game did not ask to be paired, so they must be looking now.
            if (!seek.Seeking)
            {
                return presence.IsHere(seek.HostId);
            }
            return Math.Abs(clock.Now() - seek.Since) < NewSeekMs || presence.IsPresent(seek.HostId);
        }

        double RatingGap(SeekRow seek) => Math.Abs((seek.Points ?? Rating.Start.Points) - points);
    }

    async Task<T> OneAtATime<T>(Func<Task<T>> work)
    {
        await oneAtATime.WaitAsync();
        try
        {
            return await work();
        }
        finally
        {
            oneAtATime.Release();
        }
    }
}
