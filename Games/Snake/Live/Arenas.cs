using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Snake.Live;

/// <summary>
/// The rounds that run in this process. One that is not counting down or running is not here, and costs nothing. What is
/// virtual is what several nodes do differently.
/// </summary>
internal class Arenas : IHostedService, IDisposable
{
    readonly ConcurrentDictionary<string, Referee> referees = new();
    readonly Scheduler scheduler;
    readonly Store<SnakeGame> store;
    readonly Signals signals;
    readonly ICrowd crowd;
    readonly TimeProvider clock;
    readonly ILogger log;

    public Arenas(Store<SnakeGame> store, Signals signals, ICrowd crowd, TimeProvider clock, ILogger<Arenas> log) =>
        (this.store, this.signals, this.crowd, this.clock, this.log, scheduler) = (store, signals, crowd, clock, log, new(Run, clock));

    public ICollection<Referee> Referees => referees.Values;

    protected bool IsStopping => scheduler.IsStopping;

    public Referee? Find(string id) => referees.GetValueOrDefault(id);

    public virtual ValueTask<Glimpse?> Look(string id) => new(Find(id)?.Glimpse);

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
        Task saved = Task.WhenAll(Referees.Where(referee => referee.Round.Game.HasStarted).Select(referee => referee.Save(clock.Now())));
        await saved.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (saved.Exception is { } error) log.LogError(error, "Could not save every Snake round; those will resume from their last save");
    }

    public void Dispose() => scheduler.Dispose();

    /// <summary>Starts to run a round here.</summary>
    protected virtual Task Open(SnakeGame game, long resumesAt)
    {
        lock (referees)
        {
            if (Find(game.Table.Id) is { } referee) referee.Round.Follow(game);
            else scheduler.Add(referees[game.Table.Id] = new Referee(new LiveRound(game), resumesAt, store, Show, crowd, log));
        }
        return Task.CompletedTask;
    }

    protected virtual void Show(Referee referee, bool isNews)
    {
        if (isNews) signals.SendHere(Subjects.Game(referee.Id));
        signals.SendHere(referee.TickSubject);
    }

    /// <summary>A round no longer runs here.</summary>
    protected virtual void Close(Referee referee) => signals.Send(Subjects.Game(referee.Id));

    protected async Task<Response?> Obey(string id, Order order)
    {
        // A round may not have heard yet that its own start was stored, and until then nobody could quit it.
        var stored = order.Kind is OrderKind.Follow or OrderKind.Quit ? await store.Find(id) : null;
        lock (referees)
        {
            if (Find(id) is not { Round: var round } referee) return null;
            if (stored is not null) round.Follow(stored);
            if (order.Kind == OrderKind.Quit) round.Quit(order.PlayerId);
            return order.Kind switch
            {
                OrderKind.Steer => new(round.Steer(order.PlayerId, order.Direction, order.Seq, clock.Now(), isCountdown: referee.Countdown is not null)),
                OrderKind.Report when round.Game.HasStarted && round.Progress(withLast: false) is var (turns, board) => new(Glimpse: referee.Glimpse with { Board = board, Turns = turns }),
                _ => new(),
            };
        }
    }

    long? Run(Referee referee, long now)
    {
        try
        {
            if (referee.Run(now) is { } next) return next;
        }
        catch (Exception error)
        {
            log.LogError(error, "Snake round {Id} failed, and will resume from its last save", referee.Id);
            referee.IsDismissed = true;
        }

        // Unless it began to count down again just now.
        lock (referees)
        {
            if (!referee.IsDismissed && referee.Round.Game is { Table.Status: Status.Countdown, StartsAt: var startsAt } && startsAt > now) return now;
            referees.TryRemove(referee.Id, out _);
        }
        Close(referee);
        return null;
    }
}
