using System.Data;
using Games.Db;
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
    GameStarts starts,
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
    public Task<string?> Return(Game seek) =>
        OneAtATime(async () =>
        {
            var current = await store.Find(seek.Table.Id);
            if (current is not { IsSeeking: true })
            {
                return null;
            }

            var paired = await Pair(seek.Table.Players.Single(), seek.Terms, matchedBy: null);
            return paired?.Value;
        });

    public Task StartAsync(CancellationToken cancellationToken)
    {
        starts.Started += table => _ = EndSeeksOfPlayersAt(table);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose() => oneAtATime.Dispose();

    // It takes its place in the queue before the start is answered, so no later seeker meets one of these seeks.
    async Task EndSeeksOfPlayersAt(Table table)
    {
        var people = table.SeatedPeople.ToList();
        if (people.Count < 2)
        {
            return;
        }

        await oneAtATime.WaitAsync();
        try
        {
            foreach (var person in people)
            {
                var ids = await database.Read(db => db.SeekIdsOf(person.Id));
                await Task.WhenAll(ids.Select(id => lifecycle.Delete(id, person.Id)));
            }
        }
        catch (StorageException error)
        {
            log.LogWarning("Could not end the seeks of the players of {Id}: {Reason}", table.Id, error.Message);
        }
        finally
        {
            oneAtATime.Release();
        }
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

        var paired = await Pair(player, terms, matchedBy);
        if (paired is not null)
        {
            return paired.Value;
        }

        var seating = Seating.Of(player, capacity: 2) with { Listed = true };
        var movesFirst = random.Next(2) == 0;
        return await creator.Create(
            movesFirst ? seating : seating.Reversed(),
            new SeekTerms(terms with { IsQuickMatch = true }),
            requestId,
            check: db => OpenSeeks(db, player, terms).Count > 0 ? Refusal.WriteConflict : null
        );
    }

    /// <summary>Joins the nearest opponent's game, or else gives the player's own seek, or else null.</summary>
    async Task<Outcome<string>?> Pair(Player player, Terms terms, string? matchedBy)
    {
        var seeks = await database.Read(db => OpenSeeks(db, player, terms));
        var own = seeks.Find(seek => seek.HostId == player.Id);
        foreach (var seek in seeks.Where(seek => seek.HostId != player.Id))
        {
            var joined = await store.Change(seek.Id, game => JoinSeek(game, player, matchedBy));
            var isGone =
                joined.Refusal == Refusal.GameFull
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

    Outcome<Game> JoinSeek(Game game, Player player, string? matchedBy)
    {
        if (!game.Table.HasFreeSeat)
        {
            return Refusal.GameFull;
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
