namespace Games.Turns.Live;

/// <summary>
/// Lets flags fall, and takes up any move that the computer still owes. It sleeps until a game is due, or until the
/// <see cref="Timekeeper"/> must record that the server is up.
/// </summary>
internal sealed class Deadlines(
    Timekeeper timekeeper,
    Store<TurnGame> store,
    Database database,
    ComputerOpponent computer,
    SteadyClock clock,
    ILogger<Deadlines> log
) : BackgroundJob(log)
{
    // However many flags fall at once, a player's move waits behind no more than this many.
    const int BatchSize = 32;

    // A game can stay due, as while the computer thinks.
    const int MinSleepMs = 200;

    readonly Alarm alarm = new(clock);

    // This runs before the first request, so that nobody sees a clock that ran through the downtime.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        store.Committed += WakeFor;
        timekeeper.IdleEnded += () => alarm.RingBy(clock.Now() + Timekeeper.RecordIntervalMs);
        await Try(() => timekeeper.RecordUp());
        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Try(() => timekeeper.RecordUp());
    }

    public override void Dispose()
    {
        base.Dispose();
        alarm.Dispose();
    }

    protected override Task WaitForNextRun() => alarm.Wait(Stopping);

    protected override async Task Run()
    {
        var startedAt = clock.Now();
        if (!timekeeper.IsIdle)
        {
            // This comes first, so that a run that fails is followed by another.
            alarm.RingBy(startedAt + Timekeeper.RecordIntervalMs);
        }

        await TimeOutDueGames();
        var nextDueAt = await database.Read(db => db.NextDueAt());
        if (nextDueAt is not null)
        {
            var wakeAt = Math.Clamp(nextDueAt.Value, startedAt + MinSleepMs, startedAt + Timekeeper.RecordIntervalMs);
            alarm.RingBy(wakeAt);
        }
    }

    void WakeFor(TurnGame game)
    {
        if (game.DueAt is { } dueAt)
        {
            timekeeper.EndIdle();
            alarm.RingBy(Math.Min(dueAt, clock.Now() + Timekeeper.RecordIntervalMs));
        }
    }

    async Task TimeOutDueGames()
    {
        var last = new DueRow("", long.MinValue);
        while (!Stopping.IsCancellationRequested)
        {
            await timekeeper.RecordUpIfDue();
            var now = await timekeeper.Now();
            var due = await database.Read(db => db.DueGames(now, after: last, BatchSize));

            // They change all at once, so that they share a commit.
            await Task.WhenAll(due.Select(row => TimeOut(row.Id, now)));
            if (due.Count < BatchSize)
            {
                return;
            }
            last = due[^1];
        }
    }

    async Task TimeOut(string id, long now)
    {
        var outcome = await store.Change(id, game => game.TimeOut(now));
        if (outcome.Value is { } game)
        {
            computer.RetryIfDue(game);
        }
    }
}
