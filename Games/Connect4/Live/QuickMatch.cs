using System.Data;
using Games.Db;
using Games.Ratings;

namespace Games.Connect4.Live;

/// <summary>Pairs people who want the same terms. There is no queue: a seek is a waiting game, which the next seeker joins.</summary>
internal sealed class QuickMatch(Connect4Store store, Database database, IPresence crowd, Random random, TimeProvider clock) : IDisposable
{
    // A command makes its sender present for this many milliseconds. Going by the row needs no news of them from another node.
    const int JustAsked = 10_000;

    // The database would sort out a crowd by itself, but with many retries.
    readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Gives the id of the game that the player has joined, or waits in.</summary>
    public Task<Outcome<string>> Seek(Player player, Terms terms, string? requestId) => InTurn<Outcome<string>>(async () =>
    {
        var request = requestId is null ? null : $"{player.Id} {requestId}";
        while (true)
        {
            if (request is not null && await database.Read(db => db.GameMatchedBy(request) ?? db.GameMadeBy(player.Id, requestId!)) is { } earlier) return earlier;
            if (await Pair(player, terms, request) is { } paired) return paired;

            var seek = Game.Open(Values.NewId(), player, hostStarts: random.Next(2) == 0, listed: true, terms, clock.Now()) with { IsSeeking = true };
            var added = await store.Add(seek, requestId, unless: db => Waiting(db, player, terms).Count > 0);
            if (added.Refusal != Refusal.StaleVersion) return added;
        }
    });

    /// <summary>A seeker is back. Someone who came meanwhile was not paired with them, and may still be waiting.</summary>
    public Task<string?> Return(Game seek) => InTurn(async () =>
        await store.Find(seek.Table.Id) is { IsSeeking: true } ? (await Pair(seek.Table.Players.Single(), seek.Terms, request: null))?.Value : null);

    public void Dispose() => oneAtATime.Dispose();

    /// <summary>Joins the nearest opponent's game, or else gives the player's own seek, or else null.</summary>
    async Task<Outcome<string>?> Pair(Player player, Terms terms, string? request)
    {
        var waiting = await database.Read(db => Waiting(db, player, terms));
        var own = waiting.Find(seek => seek.HostId == player.Id);
        foreach (var seek in waiting.Where(seek => seek.HostId != player.Id))
        {
            var joined = await store.Change(seek.Id, game => game.IsSeeking ? game.Join(player, clock.Now()).Then(full => full with { MatchedBy = request }) : Refusal.GameFull);
            if (joined.Refusal is Refusal.GameFull or Refusal.UnknownGame) continue;
            if (own is not null && joined.Refusal is null) await store.Delete(own.Id, player.Id);
            return joined.Then(_ => seek.Id);
        }
        return own is null ? default(Outcome<string>?) : own.Id;
    }

    /// <summary>The seeks of those who are present, nearest rating first and then longest wait.</summary>
    List<SeekRow> Waiting(IDbConnection db, Player player, Terms terms)
    {
        var points = db.FindRating(player.Id)?.Points ?? Rating.Start.Points;
        return [.. db.Seeks($"{terms.Clock}", terms.Rated)
            .Where(seek => seek.HostId == player.Id || clock.Now() - seek.Since < JustAsked || crowd.IsPresent(seek.HostId))
            .OrderBy(seek => Math.Abs((seek.Points ?? Rating.Start.Points) - points)).ThenBy(seek => seek.Since)];
    }

    async Task<T> InTurn<T>(Func<Task<T>> work)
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
