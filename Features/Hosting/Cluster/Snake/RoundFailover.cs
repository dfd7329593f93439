using Games.Snake;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>
/// Once a second: renews this node's leases, and takes over any running round whose lease has run out.
/// </summary>
internal sealed class RoundFailover(
    SharedRounds rounds,
    Leases leases,
    RoundMirrors mirrors,
    Database database,
    IMessaging messaging,
    IPresence presence,
    TimeProvider clock,
    ILogger<RoundFailover> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    // A round that has an owner is saved more often than this.
    const int OrphanedAfterMs = 3_000;

    // A round that has stood still for longer than this waits until someone has its page open.
    const int DesertedAfterMs = 30_000;
    const int HandOverCountdownMs = 1_000;

    Task adopting = Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        using var vacancies = messaging.Receive<string>(SharedRounds.VacanciesSubject, id =>
            _ = Try(() => rounds.Adopt(id, HandOverCountdownMs))
        );
        await base.ExecuteAsync(stopping);
    }

    protected override async Task Run()
    {
        // Adopting is not awaited, since a slow database must not cost this node its leases.
        if (adopting.IsCompleted)
        {
            adopting = Try(AdoptOrphans, name: nameof(AdoptOrphans));
        }

        mirrors.Review();
        var renewals = rounds.Runners.Select(rounds.RenewLease);
        await Task.WhenAll(renewals.Append(leases.Prepare()));
    }

    async Task AdoptOrphans()
    {
        var running = await database.Read(db => db.RunningRounds());
        var orphans = running.Where(round => NeedsOwner(round.Id, stillForMs: Math.Abs(Clock.Now() - round.ChangedAt)));
        await Task.WhenAll(orphans.Select(round => rounds.Adopt(round.Id, SnakeGame.ShortCountdown)));
    }

    bool NeedsOwner(string id, long stillForMs) =>
        stillForMs > OrphanedAfterMs && (stillForMs < DesertedAfterMs || presence.IsWatching(id));
}
