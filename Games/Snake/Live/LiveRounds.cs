using System.Collections.Concurrent;

namespace Games.Snake.Live;

/// <summary>
/// The rounds that run in this process. One that is not counting down or running is not here, and costs nothing.
/// </summary>
internal class LiveRounds : IRunningGames<SnakeGame>, IHostedService, IDisposable
{
    readonly ConcurrentDictionary<string, RoundRunner> runners = new();
    readonly Scheduler scheduler;
    readonly IPresence presence;
    readonly ILogger log;

    public LiveRounds(
        Store<SnakeGame> store,
        ChangeNotifier notifier,
        IPresence presence,
        SteadyClock clock,
        ILogger<LiveRounds> log
    )
    {
        Store = store;
        Notifier = notifier;
        Clock = clock;
        this.presence = presence;
        this.log = log;
        scheduler = new Scheduler(Step, clock);
    }

    public ICollection<RoundRunner> Runners => runners.Values;

    protected Store<SnakeGame> Store { get; }
    protected ChangeNotifier Notifier { get; }
    protected TimeProvider Clock { get; }
    protected bool IsStopping => scheduler.IsStopping;

    /// <summary>Null if the round is not running.</summary>
    public virtual ValueTask<RoundSnapshot?> SnapshotOf(string id) => new(RunnerOf(id)?.Snapshot);

    /// <summary>Null if the round is not running.</summary>
    public virtual Task<RoundReply?> Send(string id, RoundMessage message) => Execute(id, message);

    /// <summary>
    /// After a command or the opening of a stream: begins the countdown if it is due, and follows any change of seats.
    /// </summary>
    public async Task FollowSeats(string id)
    {
        var game = await Store.FindIfSound(id);
        var now = Clock.Now();
        if (game?.Table is { Status: Status.Waiting } table && (!game.NeedsHost || IsHostAt(table)))
        {
            var counting = await Store.Change(id, waiting => waiting.CountDownIfReady(now, presence.IsPresent));
            game = counting.Value;
        }
        if (game is null)
        {
            return;
        }

        var reply = await Send(id, new RoundMessage(RoundMessageKind.Reload));
        if (reply is null && game.StartsAt > now)
        {
            await Open(game, resumesAt: 0);
        }
    }

    /// <summary>A player is back. A round that has stood still since a restart counts down and goes on.</summary>
    public async Task Resume(string id, string playerId)
    {
        var game = await Store.Find(id);
        if (game is not { Table.Status: Status.Countdown or Status.Playing } || game.Table.SeatOf(playerId) is null)
        {
            return;
        }

        var running = await SnapshotOf(id);
        if (running is null)
        {
            await Open(game, resumesAt: Clock.Now() + SnakeGame.ShortCountdown);
        }
    }

    public async Task<Refusal?> Steer(string id, string playerId, Turn turn)
    {
        var game = await Store.Find(id);
        if (game is null)
        {
            return TableRefusals.UnknownGame;
        }

        if (game.Table.SeatOf(playerId) is null)
        {
            return TableRefusals.NotSeated;
        }

        if (game.Table.Status == Status.Finished)
        {
            return TableRefusals.GameOver;
        }

        if (game.Table.Status == Status.Waiting)
        {
            if (!game.IsSolo)
            {
                return TableRefusals.NotStarted;
            }
            if (game.Setup.CheckHeldTurn(turn.Tick, ticksSoFar: 0) is { } tooFarAhead)
            {
                return tooFarAhead;
            }

            // In a solo game, a key press starts the countdown.
            await Store.Change(id, waiting => waiting.Start(playerId, Clock.Now()));
            await FollowSeats(id);
        }

        var reply = await Send(id, new RoundMessage(RoundMessageKind.Steer, playerId, turn));
        return reply is null ? SnakeRefusals.Paused : reply.Refusal;
    }

    /// <summary>Takes a player's snake out of a running round, on its next tick.</summary>
    public async Task<Refusal?> Quit(string id, string playerId)
    {
        await Resume(id, playerId);
        var reply = await Send(id, new RoundMessage(RoundMessageKind.Quit, playerId));
        if (reply is not null)
        {
            return null;
        }

        var game = await Store.Find(id);
        return game?.Table.Status == Status.Playing ? SnakeRefusals.Paused : null;
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        scheduler.Start();
        return Task.CompletedTask;
    }

    public virtual async Task StopAsync(CancellationToken cancellationToken)
    {
        await scheduler.Stop();
        var begun = Runners.Where(runner => runner.Round.Game.HasStarted);
        Task saved = Task.WhenAll(begun.Select(runner => runner.Save(Clock.Now())));
        await saved.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (saved.Exception is { } error)
        {
            log.LogError(error, "Could not save every Snake round; those will resume from their last save");
        }
    }

    public void Dispose() => scheduler.Dispose();

    protected RoundRunner? RunnerOf(string id) => runners.GetValueOrDefault(id);

    /// <summary>Has a round run, unless it does already.</summary>
    protected virtual Task Open(SnakeGame game, long resumesAt)
    {
        TryAddRunner(game, resumesAt, new RoundOutput(game.Table.Id, Store, Notifier));
        return Task.CompletedTask;
    }

    /// <summary>False if the round runs here already. That runner then takes in the game.</summary>
    protected bool TryAddRunner(SnakeGame game, long resumesAt, RoundOutput output)
    {
        lock (runners)
        {
            if (RunnerOf(game.Table.Id) is { } existing)
            {
                existing.Round.Follow(game);
                return false;
            }
            var runner = new RoundRunner(new LiveRound(game), resumesAt, output, presence, log);
            runners[runner.Id] = runner;
            scheduler.Add(runner);
            return true;
        }
    }

    /// <summary>Null if the round does not run in this process.</summary>
    protected async Task<RoundReply?> Execute(string id, RoundMessage message)
    {
        // A round may not have heard yet that its own start was stored, and until then nobody could quit it.
        SnakeGame? stored = null;
        if (message.Kind is RoundMessageKind.Reload or RoundMessageKind.Quit)
        {
            stored = await Store.Find(id);
        }

        lock (runners)
        {
            if (RunnerOf(id) is not { } runner)
            {
                return null;
            }

            if (stored is not null)
            {
                runner.Round.Follow(stored);
            }

            return Apply(message, runner);
        }
    }

    bool IsHostAt(Table table) => presence.IsHere(table.HostId) && !presence.IsOnAnotherPage(table.HostId, table.Id);

    RoundReply Apply(RoundMessage message, RoundRunner runner)
    {
        var round = runner.Round;
        switch (message.Kind)
        {
            case RoundMessageKind.Steer:
                var isCountdown = runner.Countdown is not null;
                return new RoundReply(round.Steer(message.PlayerId, message.Turn, Clock.Now(), isCountdown));
            case RoundMessageKind.Report when round.Game.HasStarted:
                var (turns, board) = round.Progress(withFinal: false);
                return new RoundReply(Snapshot: runner.Snapshot with { Board = board, Turns = turns });
            case RoundMessageKind.Report:
                return new RoundReply(Snapshot: runner.Snapshot);
            case RoundMessageKind.Quit:
                round.Quit(message.PlayerId);
                return new RoundReply();
            default:
                return new RoundReply();
        }
    }

    long? Step(RoundRunner runner, long now)
    {
        try
        {
            var next = runner.Step(now);
            if (next is not null)
            {
                return next;
            }
        }
        catch (Exception error)
        {
            log.LogError(error, "Snake round {Id} failed, and will resume from its last save", runner.Id);
            runner.Stop();
        }

        lock (runners)
        {
            // A request may have started another countdown since the runner found itself done.
            var game = runner.Round.Game;
            var isCountingDownAgain = game.Table.Status == Status.Countdown && game.StartsAt > now;
            if (isCountingDownAgain && !runner.IsStopped)
            {
                return now;
            }

            runners.TryRemove(runner.Id, out _);
        }
        runner.Output.Close();
        return null;
    }
}
