using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Snake.Live;

/// <summary>
/// The rounds that run in this process. One that is not counting down or running is not here, and costs nothing. What is
/// virtual is what several nodes do differently.
/// </summary>
internal class LiveRounds : IHostedService, IDisposable
{
    readonly ConcurrentDictionary<string, RoundRunner> runners = new();
    readonly Scheduler scheduler;
    readonly Store<SnakeGame> store;
    readonly ChangeNotifier notifier;
    readonly IPresence crowd;
    readonly TimeProvider clock;
    readonly ILogger log;

    public LiveRounds(Store<SnakeGame> store, ChangeNotifier notifier, IPresence crowd, TimeProvider clock, ILogger<LiveRounds> log) =>
        (this.store, this.notifier, this.crowd, this.clock, this.log, scheduler) = (store, notifier, crowd, clock, log, new(Run, clock));

    public ICollection<RoundRunner> Runners => runners.Values;

    protected bool IsStopping => scheduler.IsStopping;

    public RoundRunner? Find(string id) => runners.GetValueOrDefault(id);

    public virtual ValueTask<RoundSnapshot?> Look(string id) => new(Find(id)?.RoundSnapshot);

    /// <summary>Null if the round is not running.</summary>
    public virtual Task<Response?> Tell(string id, Order order) => Obey(id, order);

    /// <summary>After a command or the opening of a stream: begins the countdown if it is due, and follows any change of seats.</summary>
    public async Task Attend(string id)
    {
        var (game, now) = (await store.Find(id), clock.Now());
        if (game?.Table is { Status: Status.Waiting } table && crowd.IsHere(table.HostId)) game = (await store.Change(id, waiting => waiting.Gather(now))).Value;
        if (game is not null && await Tell(id, new(OrderKind.Follow)) is null && game.StartsAt > now) await Open(game, resumesAt: 0);
    }

    /// <summary>A player is back. A round that has stood still since a restart counts down and goes on.</summary>
    public async Task Resume(string id, string playerId)
    {
        if (await store.Find(id) is { Table.Status: Status.Countdown or Status.Playing } game && game.Table.SeatOf(playerId) is not null && await Look(id) is null)
        {
            await Open(game, clock.Now() + SnakeGame.ShortCountdown);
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
        return await Tell(id, new(OrderKind.Steer, playerId, direction, seq)) is { } response ? response.Refusal : Refusal.Paused;
    }

    /// <summary>Takes a player's snake out of a running round, on its next tick.</summary>
    public async Task<Refusal?> Quit(string id, string playerId)
    {
        await Resume(id, playerId);
        return await Tell(id, new(OrderKind.Quit, playerId)) is null && await store.Find(id) is { Table.Status: Status.Playing } ? Refusal.Paused : null;
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        scheduler.Start();
        return Task.CompletedTask;
    }

    public virtual async Task StopAsync(CancellationToken cancellationToken)
    {
        await scheduler.Stop();
        Task saved = Task.WhenAll(Runners.Where(runner => runner.Round.Game.HasStarted).Select(runner => runner.Save(clock.Now())));
        await saved.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (saved.Exception is { } error) log.LogError(error, "Could not save every Snake round; those will resume from their last save");
    }

    public void Dispose() => scheduler.Dispose();

    /// <summary>Starts to run a round here.</summary>
    protected virtual Task Open(SnakeGame game, long resumesAt)
    {
        lock (runners)
        {
            if (Find(game.Table.Id) is { } runner) runner.Round.Follow(game);
            else scheduler.Add(runners[game.Table.Id] = new RoundRunner(new LiveRound(game), resumesAt, store, Show, crowd, log));
        }
        return Task.CompletedTask;
    }

    protected virtual void Show(RoundRunner runner, bool isNews)
    {
        if (isNews) notifier.NotifyLocally(Subjects.Game(runner.Id));
        notifier.NotifyLocally(runner.TickSubject);
    }

    /// <summary>A round no longer runs here.</summary>
    protected virtual void Close(RoundRunner runner) => notifier.Notify(Subjects.Game(runner.Id));

    protected async Task<Response?> Obey(string id, Order order)
    {
        // A round may not have heard yet that its own start was stored, and until then nobody could quit it.
        var stored = order.Kind is OrderKind.Follow or OrderKind.Quit ? await store.Find(id) : null;
        lock (runners)
        {
            if (Find(id) is not { Round: var round } runner) return null;
            if (stored is not null) round.Follow(stored);
            if (order.Kind == OrderKind.Quit) round.Quit(order.PlayerId);
            return order.Kind switch
            {
                OrderKind.Steer => new(round.Steer(order.PlayerId, order.Direction, order.Seq, clock.Now(), isCountdown: runner.Countdown is not null)),
                OrderKind.Report when round.Game.HasStarted && round.Progress(withLast: false) is var (turns, board) => new(RoundSnapshot: runner.RoundSnapshot with { Board = board, Turns = turns }),
                _ => new(),
            };
        }
    }

    long? Run(RoundRunner runner, long now)
    {
        try
        {
            if (runner.Run(now) is { } next) return next;
        }
        catch (Exception error)
        {
            log.LogError(error, "Snake round {Id} failed, and will resume from its last save", runner.Id);
            runner.IsDismissed = true;
        }

        // Unless it began to count down again just now.
        lock (runners)
        {
            if (!runner.IsDismissed && runner.Round.Game is { Table.Status: Status.Countdown, StartsAt: var startsAt } && startsAt > now) return now;
            runners.TryRemove(runner.Id, out _);
        }
        Close(runner);
        return null;
    }
}
