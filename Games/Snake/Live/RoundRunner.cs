using System.Diagnostics.Metrics;

namespace Games.Snake.Live;

/// <summary>
/// Takes one live round through its countdown, ticks, saves and result. <see cref="Run"/> is called on the scheduler's
/// thread and never waits: it starts a save, and looks at how it went on a later call.
/// </summary>
/// <param name="show">Called when there is something new to see, with whether that is more than the board.</param>
internal sealed class RoundRunner(LiveRound round, long resumesAt, Store<SnakeGame> store, Action<RoundRunner, bool> show, IPresence crowd, ILogger log)
{
    const int SaveEvery = 2_000, SaveGroups = 16, RetryAfter = 1_000, Glance = 50;

    static readonly Histogram<long> Lateness = new Meter("Games.Snake").CreateHistogram<long>("games.tick.lateness", "ms");

    Task<Outcome<SnakeGame>>? saving;
    long saveAt;
    long? dueBeat;

    public string Id { get; } = round.Game.Table.Id;
    public string TickSubject { get; } = Subjects.Arena(round.Game.Table.Id);
    public long Epoch { get; } = round.Game.Epoch;
    public LiveRound Round => round;
    public RoundSnapshot RoundSnapshot => new(round.Game.HasStarted ? round.Shown : null, Countdown, IsPaused);

    /// <summary>Another node has the round now.</summary>
    public bool IsDismissed { get; set; }

    /// <summary>The seconds that are left of a countdown.</summary>
    public int? Countdown { get; private set; }

    /// <summary>A save failed, and none has succeeded since.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>Does what is due, and gives the time to be called again, or null when there is nothing more to do.</summary>
    public long? Run(long now)
    {
        if (IsDismissed || (saving is { IsCompleted: true } && !TakeInSave(saving, now))) return null;
        if (round.Game.Table.Status is Status.Waiting or Status.Finished) return null;

        var left = Math.Max(round.Game.StartsAt ?? 0, resumesAt) - now;
        Show(left > 0 ? (int)((left + 999) / 1000) : null, IsPaused);
        if (left > 0) return now + Glance;

        var isRunning = round.Game.HasStarted && !IsPaused && round.Last is null;
        if (isRunning && dueBeat is null) (dueBeat, saveAt) = (TickClock.At(now), NextSave(now));
        if (isRunning) TickIfDue(now);
        if (saving is null && now >= saveAt) StartSave(now);
        return isRunning && round.Last is null ? Math.Min(TickClock.TimeOf(dueBeat!.Value), saveAt > now ? saveAt : long.MaxValue) : now + 5;
    }

    /// <summary>Begins a round whose countdown is over, or stores its progress or its result.</summary>
    public Task<Outcome<SnakeGame>> Save(long now)
    {
        if (!round.Game.HasStarted) return Fenced(game => game.StartsAt <= now ? game.Begin() : game);
        var (turns, arena) = round.Progress(withLast: true);
        var isEnd = round.Last is not null;
        return Fenced(game => turns.Length < game.Turns.Length ? game : game.Record(turns, arena, isEnd));
    }

    Task<Outcome<SnakeGame>> Fenced(Func<SnakeGame, SnakeGame> rule) => store.Change(Id, game => game.Epoch == Epoch ? rule(game) : Refusal.StaleVersion);

    void TickIfDue(long now)
    {
        var (beat, period) = (TickClock.At(now), TickClock.PerSecond / round.Game.Setup.CellsPerSecond);
        if (beat < dueBeat && dueBeat - beat <= period) return;
        Lateness.Record(Math.Max(0, now - TickClock.TimeOf(dueBeat ?? beat)));

        // Counting on from when it was due cannot drift. After a pause, or a jump of the clock, count from now, so
        // that snakes do not leap to catch up.
        dueBeat = (beat >= dueBeat && beat - dueBeat <= period / 2 ? dueBeat : beat) + period;
        show(this, round.Tick(now));
        if (round.Last is null && (round.IsGivenUp || (now >= saveAt && !round.HasPeopleAlive && !crowd.IsWatching(Id)))) round.Stop();
        if (round.Last is not null) saveAt = now;
    }

    // On another thread, since a Store may have to load the game first.
    void StartSave(long now) => (saving, saveAt) = (Task.Run(() => Save(now)), round.Game.HasStarted ? NextSave(now) : now);

    // Rounds save in groups: each at its own time they would cost a commit apiece, and all at once they would hold up a tick.
    long NextSave(long now) => now + SaveEvery - (now + (long)(round.Game.Seed % SaveGroups) * (SaveEvery / SaveGroups)) % SaveEvery;

    bool TakeInSave(Task<Outcome<SnakeGame>> save, long now)
    {
        saving = null;
        if (save.Exception is { } error)
        {
            if (!IsPaused) log.LogError(error, "Could not save Snake round {Id}, so it is paused", Id);
            saveAt = now + RetryAfter;
            Show(null, isPaused: true);
            return true;
        }
        if (save.Result.Value is not { } stored) return false;

        round.Follow(stored);
        if (IsPaused) (resumesAt, dueBeat) = (round.Last is null ? now + SnakeGame.ShortCountdown : 0, null);
        Show(Countdown, isPaused: false);
        return true;
    }

    void Show(int? countdown, bool isPaused)
    {
        if ((Countdown, IsPaused) == (countdown, isPaused)) return;
        (Countdown, IsPaused) = (countdown, isPaused);
        show(this, true);
    }
}
