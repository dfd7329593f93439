using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Snake.Live;

/// <summary>What rounds need to know of who is around.</summary>
internal interface ICrowd
{
    bool IsHere(string playerId);

    bool IsWatching(string gameId);
}

/// <summary>
/// The one scheduler of all running rounds. It has a thread of its own, so that neither a slow viewer nor a slow disk
/// can make a tick late. A round that is not counting down or running is not here, and costs nothing.
/// </summary>
internal sealed class Arenas(Store<SnakeGame> store, Signals signals, ICrowd crowd, TimeProvider clock, ILogger<Arenas> log) : IHostedService, IDisposable
{
    readonly ConcurrentDictionary<string, Referee> referees = new();
    readonly SemaphoreSlim added = new(0);
    Task scheduler = Task.CompletedTask;
    volatile bool stopping;

    public int Count => referees.Count;

    public Referee? Find(string id) => referees.GetValueOrDefault(id);

    /// <summary>Call it whenever a game may need to count down or carry on: after a command, and when a stream opens.</summary>
    /// <param name="viewerId">Whose stream it is. After a restart, a round waits for one of its players'.</param>
    public async Task Attend(string id, string? viewerId = null)
    {
        var (game, now) = (await store.Find(id), clock.Now());
        if (game?.Table is { Status: Status.Waiting } table && (table.HostId == viewerId || crowd.IsHere(table.HostId)))
        {
            game = (await store.Change(id, waiting => waiting.Gather(now))).Value;
        }
        if (game is null) return;

        lock (referees)
        {
            var isPlayer = viewerId is not null && game.Table.SeatOf(viewerId) is not null;
            var isFresh = game.StartsAt > now && viewerId is null;
            if (Find(id) is { } referee) referee.Round.Follow(game);
            else if (game.Table.Status is Status.Countdown or Status.Playing && (isFresh || isPlayer)) Add(game, isFresh ? 0 : now + SnakeGame.ShortCountdown);
        }
    }

    public async Task<Refusal?> Steer(string id, string playerId, Direction direction, long? seq)
    {
        if (await store.Find(id) is not { } game) return Refusal.UnknownGame;
        if (game.Table.SeatOf(playerId) is null) return Refusal.NotSeated;
        if (game.Table.Status == Status.Finished) return Refusal.GameOver;
        if (game.Table.Status == Status.Waiting)
        {
            // Alone, a key press starts the countdown.
            if (!game.IsSolo) return Refusal.NotStarted;
            await store.Change(id, waiting => waiting.Start(playerId, clock.Now()));
            await Attend(id);
        }
        return Find(id) is { } referee ? referee.Round.Steer(playerId, direction, seq, clock.Now()) : Refusal.Paused;
    }

    /// <summary>Takes a player's snake out of a running round, on its next tick.</summary>
    public async Task Quit(string id, string playerId)
    {
        await Attend(id, playerId);
        Find(id)?.Round.Quit(playerId);
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        scheduler = Task.Factory.StartNew(Schedule, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        stopping = true;
        added.Release();
        await scheduler;
        Task saved = Task.WhenAll(referees.Values.Where(referee => referee.Round.Game.HasStarted).Select(referee => referee.Save(clock.Now())));
        await saved.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (saved.Exception is { } error) log.LogError(error, "Could not save every Snake round; those will resume from their last save");
    }

    public void Dispose() => added.Dispose();

    void Add(SnakeGame game, long resumesAt)
    {
        referees[game.Table.Id] = new Referee(new LiveRound(game), resumesAt, store, signals, crowd, log);
        added.Release();
    }

    void Schedule()
    {
        while (!stopping)
        {
            var (now, next) = (clock.Now(), long.MaxValue);
            foreach (var (id, referee) in referees) next = Math.Min(next, Run(id, referee, now) ?? long.MaxValue);
            added.Wait(next == long.MaxValue ? Timeout.Infinite : (int)Math.Clamp(next - clock.Now(), 0, 250));
        }
    }

    long? Run(string id, Referee referee, long now)
    {
        try
        {
            if (referee.Run(now) is { } next) return next;
        }
        catch (Exception error)
        {
            log.LogError(error, "Snake round {Id} failed, and will resume from its last save", id);
            referees.TryRemove(id, out _);
            return null;
        }

        // Unless it began to count down again just now.
        lock (referees)
        {
            if (referee.Round.Game is { Table.Status: Status.Countdown, StartsAt: var startsAt } && startsAt > now) return now;
            referees.TryRemove(id, out _);
        }
        signals.Send(Subjects.Game(id));
        return null;
    }
}
