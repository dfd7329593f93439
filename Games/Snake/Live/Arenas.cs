using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Snake.Live;

/// <summary>
/// The one scheduler of all running rounds. It has a thread of its own, so that neither a slow viewer nor a slow disk
/// can make a tick late. A round that is not counting down or running is not here, and costs nothing.
/// </summary>
internal sealed class Arenas(Store<SnakeGame> store, Signals signals, ICrowd crowd, TimeProvider clock, ILogger<Arenas> log) : IHostedService, IDisposable
{
    readonly ConcurrentDictionary<string, Referee> referees = new();
    readonly ConcurrentQueue<Referee> arriving = new();
    readonly AutoResetEvent added = new(false);
    Task scheduler = Task.CompletedTask;
    volatile bool stopping;

    public int Count => referees.Count;

    public Referee? Find(string id) => referees.GetValueOrDefault(id);

    /// <summary>After a command or the opening of a stream: begins the countdown if it is due, and follows any change of seats.</summary>
    public async Task Attend(string id)
    {
        var (game, now) = (await store.Find(id), clock.Now());
        if (game?.Table is { Status: Status.Waiting } table && crowd.IsHere(table.HostId)) game = (await store.Change(id, waiting => waiting.Gather(now))).Value;
        if (game is null) return;

        lock (referees)
        {
            if (Find(id) is { } referee) referee.Round.Follow(game);
            else if (game.StartsAt > now) Add(game, resumesAt: 0);
        }
    }

    /// <summary>A player is back. A round that has stood still since a restart counts down and goes on.</summary>
    public async Task Resume(string id, string playerId)
    {
        if (await store.Find(id) is not { Table.Status: Status.Countdown or Status.Playing } game || game.Table.SeatOf(playerId) is null) return;
        lock (referees)
        {
            if (Find(id) is null) Add(game, clock.Now() + SnakeGame.ShortCountdown);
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
        return Find(id) is { } referee ? referee.Round.Steer(playerId, direction, seq, clock.Now(), isCountdown: referee.Countdown is not null) : Refusal.Paused;
    }

    /// <summary>Takes a player's snake out of a running round, on its next tick.</summary>
    public async Task Quit(string id, string playerId)
    {
        await Resume(id, playerId);
        // The round may not have heard yet that its own start was stored.
        await Attend(id);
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
        added.Set();
        await scheduler;
        Task saved = Task.WhenAll(referees.Values.Where(referee => referee.Round.Game.HasStarted).Select(referee => referee.Save(clock.Now())));
        await saved.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (saved.Exception is { } error) log.LogError(error, "Could not save every Snake round; those will resume from their last save");
    }

    public void Dispose() => added.Dispose();

    void Add(SnakeGame game, long resumesAt)
    {
        arriving.Enqueue(referees[game.Table.Id] = new Referee(new LiveRound(game), resumesAt, store, signals, crowd, log));
        added.Set();
    }

    void Schedule()
    {
        PriorityQueue<Referee, long> due = new();
        while (!stopping)
        {
            var now = clock.Now();
            while (arriving.TryDequeue(out var referee)) due.Enqueue(referee, now);

            // Nothing is ever due more than a second ahead, unless the clock was set back.
            while (due.TryPeek(out var referee, out var at) && (at <= now || at > now + 1000))
            {
                due.Dequeue();
                if (Run(referee.Round.Game.Table.Id, referee, now) is { } next) due.Enqueue(referee, Math.Clamp(next, now + 1, now + 1000));
            }
            added.WaitOne(due.TryPeek(out _, out var first) ? (int)Math.Clamp(first - clock.Now(), 0, 250) : Timeout.Infinite);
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
