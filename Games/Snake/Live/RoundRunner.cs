using System.Diagnostics.Metrics;

namespace Games.Snake.Live;

internal enum RoundState
{
    /// <summary>Before the start, and again before a round goes on. Next comes Starting or Running.</summary>
    Countdown,

    /// <summary>
    /// The countdown is over, and the start is being saved. Next comes Countdown, which is then over at once.
    /// </summary>
    Starting,

    /// <summary>The round ticks, and its progress is saved in the background. Next comes Ending.</summary>
    Running,

    /// <summary>The result is being saved, and nobody sees it until it is.</summary>
    Ending,

    /// <summary>A save failed, in whatever state. Once one succeeds, next comes Countdown or Ending.</summary>
    Paused,
}

/// <summary>
/// The state machine that takes one round through its countdown, ticks, saves and result. <see cref="Step"/> is called
/// on the scheduler's thread and never waits: it starts a save, and looks at how it went on a later call.
/// </summary>
/// <param name="resumesAt">For a round that has begun already: when its countdown to go on ends.</param>
internal sealed class RoundRunner(LiveRound round, long resumesAt, RoundOutput output, IPresence presence, ILogger log)
{
    const int SaveIntervalMs = 2_000;
    const int SaveGroups = 16;
    const int RetryDelayMs = 1_000;
    const int CountdownPollMs = 50;
    const int SavePollMs = 5;

    static readonly Histogram<long> Lateness = new Meter("Games.Snake").CreateHistogram<long>(
        "games.tick.lateness",
        "ms"
    );

    Task<Outcome<SnakeGame>>? pendingSave;
    long nextSaveAt;

    // A relaxed tick is not a whole number of beats. It is made on the next beat, and the remainder carries over.
    double nextTickBeat;
    volatile bool isStopped;

    public string Id { get; } = round.Game.Table.Id;
    public LiveRound Round => round;
    public RoundOutput Output => output;
    public RoundState State { get; private set; } = RoundState.Countdown;
    public bool IsStopped => isStopped;

    /// <summary>The seconds that are left of a countdown.</summary>
    public int? Countdown { get; private set; }

    public RoundSnapshot Snapshot =>
        new(round.Game.HasStarted ? round.Shown : null, Countdown, State == RoundState.Paused);

    /// <summary>Ends the runner at its next step, without a save. Any thread may call this.</summary>
    public void Stop() => isStopped = true;

    /// <summary>
    /// Does what is due, and gives the time to be called again, or null when there is nothing more to do.
    /// </summary>
    public long? Step(long now)
    {
        if (pendingSave is { IsCompleted: true } finished)
        {
            pendingSave = null;
            FinishSave(finished, now);
        }
        if (isStopped || round.Game.Table.Status is Status.Waiting or Status.Finished)
        {
            return null;
        }

        return State switch
        {
            RoundState.Countdown => StepCountdown(now),
            RoundState.Running => StepRunning(now),
            RoundState.Starting or RoundState.Ending or RoundState.Paused => StepSaving(now),
            _ => throw new System.Diagnostics.UnreachableException(),
        };
    }

    /// <summary>Begins a round whose countdown is over, or stores its progress or its result.</summary>
    public Task<Outcome<SnakeGame>> Save(long now)
    {
        if (!round.Game.HasStarted)
        {
            return output.Commit(game => game.StartsAt <= now ? game.Begin() : game);
        }

        var (turns, arena) = round.Progress(withFinal: true);
        var isEnd = round.Final is not null;
        return output.Commit(game => turns.Length < game.Turns.Length ? game : game.Record(turns, arena, isEnd));
    }

    long StepCountdown(long now)
    {
        var msLeft = Math.Max(round.Game.StartsAt ?? 0, resumesAt) - now;
        if (
            msLeft > SnakeGame.ShortCountdown
            && pendingSave is null
            && round.Game.NeedsHost
            && presence.IsOnAnotherPage(round.Game.Table.HostId, Id)
        )
        {
            pendingSave = Task.Run(() => output.Commit(game => game.CallOffLongCountdown(now)));
        }

        if (msLeft > 0)
        {
            ShowCountdown((int)Math.Ceiling(msLeft / 1000.0));
            return now + CountdownPollMs;
        }

        ShowCountdown(null);
        if (!round.Game.HasStarted)
        {
            return EnterSaving(RoundState.Starting, now);
        }

        State = RoundState.Running;
        nextTickBeat = TickClock.BeatAt(now);
        nextSaveAt = NextSaveTime(now);
        return StepRunning(now);
    }

    long StepRunning(long now)
    {
        TickIfDue(now);
        if (round.Final is not null)
        {
            return EnterSaving(RoundState.Ending, now);
        }

        if (pendingSave is null && now >= nextSaveAt)
        {
            StartSave(now);
            nextSaveAt = NextSaveTime(now);
        }

        var nextTickAt = TickClock.TimeOf(nextTickBeat);
        return nextSaveAt > now ? Math.Min(nextTickAt, nextSaveAt) : nextTickAt;
    }

    long EnterSaving(RoundState state, long now)
    {
        State = state;
        nextSaveAt = now;
        return StepSaving(now);
    }

    long StepSaving(long now)
    {
        if (pendingSave is null && now >= nextSaveAt)
        {
            StartSave(now);
        }

        return now + SavePollMs;
    }

    void TickIfDue(long now)
    {
        var beat = TickClock.BeatAt(now);
        var beatsPerTick = TickClock.BeatsPerSecond / round.Game.Setup.CellsPerSecond;
        var beatsLate = beat - nextTickBeat;
        if (beatsLate < 0)
        {
            return;
        }

        Lateness.Record(Math.Max(0, now - TickClock.TimeOf(nextTickBeat)));

        // Counting on from when the tick was due cannot drift. After a stall we count from now, so that snakes do not
        // leap to catch up.
        var isOnSchedule = beatsLate <= beatsPerTick / 2;
        nextTickBeat = (isOnSchedule ? nextTickBeat : beat) + beatsPerTick;

        var hasScoreChanged = round.Tick(now);
        output.Show(this, isMoreThanBoard: hasScoreChanged);
        if (round.Final is null && IsUnwanted(now))
        {
            round.EndAsItStands();
        }
    }

    // Bots play on only while someone watches. That takes a lock to find out, so it is asked once for each save.
    bool IsUnwanted(long now) =>
        round.IsGivenUp || (now >= nextSaveAt && !round.HasPeopleAlive && !presence.IsWatching(Id));

    // The save runs on another thread, since the Store may have to load the game first.
    void StartSave(long now) => pendingSave = Task.Run(() => Save(now));

    // Rounds save in groups. Each at its own time would cost a commit apiece, and all at once would hold up a tick.
    long NextSaveTime(long now)
    {
        var groupOffset = (long)(round.Game.Seed % SaveGroups) * (SaveIntervalMs / SaveGroups);
        return now + SaveIntervalMs - (now + groupOffset) % SaveIntervalMs;
    }

    void FinishSave(Task<Outcome<SnakeGame>> save, long now)
    {
        if (save.Exception is { } error)
        {
            Pause(error, now);
            return;
        }
        if (save.Result.Value is not { } stored)
        {
            Stop();
            return;
        }

        round.Follow(stored);
        if (State == RoundState.Starting)
        {
            State = RoundState.Countdown;
        }
        else if (State == RoundState.Paused)
        {
            Unpause(now);
        }
    }

    void Pause(Exception error, long now)
    {
        nextSaveAt = now + RetryDelayMs;
        if (State == RoundState.Paused)
        {
            return;
        }

        log.LogError(error, "Could not save Snake round {Id}, so it is paused", Id);
        State = RoundState.Paused;
        output.Show(this, isMoreThanBoard: true);
    }

    void Unpause(long now)
    {
        State = round.Final is null ? RoundState.Countdown : RoundState.Ending;
        resumesAt = now + SnakeGame.ShortCountdown;
        output.Show(this, isMoreThanBoard: true);
    }

    void ShowCountdown(int? seconds)
    {
        if (Countdown == seconds)
        {
            return;
        }

        Countdown = seconds;
        output.Show(this, isMoreThanBoard: true);
    }
}
