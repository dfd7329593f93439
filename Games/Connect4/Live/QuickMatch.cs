using System.Data;
using Games.Ratings;

namespace Games.Connect4.Live;

/// <summary>
/// Pairs people who want the same terms. There is no queue: a seek is a listed game, which the next seeker joins.
/// </summary>
internal sealed class QuickMatch(
    Store<Game> store,
    GameCreator<Game> creator,
    GameLifecycle<Game> lifecycle,
    Database database,
    IPresence presence,
    BusyPlayers busyPlayers,
    GameAnnouncer announcer,
    Random random,
    SteadyClock clock,
    ILogger<QuickMatch> log
) : IHostedService, IDisposable
{
    // A seek this new counts as present, whether or not its player's stream has opened yet.
    const int NewSeekMs = 10_000;

    // The database would sort out a crowd by itself, but with many retries.
    readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Gives the id of the game that the player has joined, or waits in.</summary>
    public Task<Outcome<string>> Seek(Player player, Terms terms, string? requestId) =>
        OneAtATime(async () =>
        {
            while (true)
            {
                var outcome = await TrySeek(player, terms, requestId);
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
    public Task<string?> Return(Game seek) => OneAtATime(() => PairSeek(seek.Table.Id));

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
            _ = ForEachSeekOfPlayersAt(table, (id, hostId) => lifecycle.Delete(id, hostId));
        }
    }

    // Someone who came while the seeker was busy was not paired with them, and may still be waiting.
    void PairSeeksOfPlayersAt(Table table)
    {
        if (table.SeatedPeople.Count() == 1 && busyPlayers.KeepsBusy(table))
        {
            _ = ForEachSeekOfPlayersAt(table, (id, _) => PairSeek(id));
        }
    }

    // It takes its place in the queue before the command is answered, so no later seeker gets in between.
    async Task ForEachSeekOfPlayersAt(Table table, Func<string, string, Task> handleSeekOfHost)
    {
        await oneAtATime.WaitAsync();
        try
        {
            foreach (var person in table.SeatedPeople)
            {
                var ids = await database.Read(db => db.SeekIdsOf(person.Id));
                foreach (var id in ids)
                {
                    await handleSeekOfHost(id, person.Id);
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

    async Task<string?> PairSeek(string id)
    {
        var seek = await store.FindIfSound(id);
        if (seek is not { IsSeeking: true })
        {
            return null;
        }

        var player = seek.Table.Players.Single();
        var seeks = await database.Read(db => OpenSeeks(db, player, seek.Terms));
        var paired = await Pair(player, seeks, matchedBy: null);
        return paired?.Value;
    }

    async Task<Outcome<string>> TrySeek(Player player, Terms terms, string? requestId)
    {
        string? matchedBy = null;
        if (requestId is not null)
        {
            matchedBy = $"{player.Id} {requestId}";
            var earlierId = await database.Read(db =>
                db.GameMatchedBy(matchedBy) ?? db.GameMadeBy(player.Id, requestId)
            );
            if (earlierId is not null)
            {
                return earlierId;
            }
        }

        var busy = await database.Read(db => CheckIsFree(db, player));
        if (busy is not null)
        {
            return busy;
        }

        var seeks = await database.Read(db => OpenSeeks(db, player, terms));
        var paired = await Pair(player, seeks, matchedBy);
        if (paired is not null)
        {
            return paired.Value;
        }

        // A seek that could not be joined may still be there. Only one that is new is a reason to start again.
        var triedIds = seeks.Select(seek => seek.Id).ToHashSet();
        var seating = Seating.Of(player, capacity: 2) with { Listed = true };
        var movesFirst = random.Next(2) == 0;
        return await creator.Create(
            movesFirst ? seating : seating.Reversed(),
            new SeekTerms(terms with { IsQuickMatch = true }),
            requestId,
            check: db =>
                OpenSeeks(db, player, terms).TrueForAll(seek => triedIds.Contains(seek.Id))
                    ? null
                    : Refusal.WriteConflict
        );
    }

    /// <summary>Joins the nearest opponent's game, or else gives the player's own seek, or else null.</summary>
    async Task<Outcome<string>?> Pair(Player player, List<SeekRow> seeks, string? matchedBy)
    {
        var own = await FindOwn(player, seeks);
        foreach (var seek in seeks.Where(seek => seek.HostId != player.Id))
        {
            var joined = await store.Change(
                seek.Id,
                game => JoinSeek(game, player, matchedBy),
                check: db => CheckIsFree(db, player)
            );
            var isGone =
                joined.Refusal == TableRefusals.GameFull
                || joined.Refusal == BusyPlayers.HostIsBusy
                || joined.Refusal?.Kind is RefusalKind.NotFound or RefusalKind.Damaged;
            if (isGone)
            {
                continue;
            }

            if (own is not null && joined.Refusal is null)
            {
                await lifecycle.Delete(own.Id, player.Id);
            }

            return joined.Then(_ => seek.Id);
        }
        return own is null ? default(Outcome<string>?) : own.Id;
    }

    async Task<SeekRow?> FindOwn(Player player, List<SeekRow> seeks)
    {
        foreach (var seek in seeks.Where(seek => seek.HostId == player.Id))
        {
            var game = await store.FindIfSound(seek.Id);
            if (game is not null)
            {
                return seek;
            }
        }

        return null;
    }

    Refusal? CheckIsFree(IDbConnection db, Player player) =>
        busyPlayers.IsBusy(db, player.Id) ? BusyPlayers.YouAreBusy : null;

    Outcome<Game> JoinSeek(Game game, Player player, string? matchedBy)
    {
        if (!game.Table.HasFreeSeat)
        {
            return TableRefusals.GameFull;
        }

        var now = clock.Now();
        var matched = game with { MatchedBy = matchedBy, Terms = game.Terms with { IsQuickMatch = true } };
        return matched.Join(player, now).Then(started => started.BeginFirstMoveLimit(now));
    }

    /// <summary>The seeks of those who are present, nearest rating first and then longest wait.</summary>
    List<SeekRow> OpenSeeks(IDbConnection db, Player player, Terms terms)
    {
        var points = db.FindRating(player.Id)?.Points ?? Rating.Start.Points;
        var seeks = db.Seeks($"{terms.Clock}", terms.Rated, balanced: terms.Openings == Openings.Balanced);
        // Bots meet bots, and people meet people.
        seeks.RemoveAll(seek => (seek.HostKind == PlayerKind.BotAccount) != player.IsBotAccount);
        return [.. seeks.Where(IsPresent).OrderBy(RatingGap).ThenBy(seek => seek.Since)];

        bool IsPresent(SeekRow seek)
        {
            if (seek.HostId == player.Id)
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

    sealed record SeekTerms(Terms Terms) : ITerms<Game>
    {
        public Game NewGame(Table table, long now) => Terms.NewGame(table, now) with { IsSeeking = true };
    }
}
