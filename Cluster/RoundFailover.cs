using Games.Db;
using Games.Db.Postgres;
using Games.Infrastructure.Cluster;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Snake;

namespace Games.Cluster;

/// <summary>Once a second: renews this node's leases, and takes over any running round whose lease has run out.</summary>
internal sealed class RoundFailover(
    SharedRounds rounds, Leases leases, Mirrors mirrors, Database database, IMessaging messaging, IPresence crowd, TimeProvider clock, ILogger<RoundFailover> log)
    : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    // In milliseconds. A round with an owner is saved more often than the first. One that has stood still for longer than
    // the second waits until someone has its page open.
    const int Neglected = 3_000, Lately = 30_000, AfterHandOver = 1_000;

    readonly TimeProvider clock = clock;
    Task adopting = Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        using var vacancies = messaging.Receive<string>(SharedRounds.Vacancies, id => _ = Try(() => rounds.Adopt(id, AfterHandOver)));
        await base.ExecuteAsync(stopping);
    }

    protected override async Task Run()
    {
        // Not awaited, since a database that is slow must not cost this node its leases.
        if (adopting.IsCompleted) adopting = Try(AdoptOrphans);
        mirrors.Review();
        await Task.WhenAll(rounds.Runners.Select(rounds.Renew).Append(leases.Prepare()));
    }

    async Task AdoptOrphans() => await Task.WhenAll(
        from round in await database.Read(db => db.RunningRounds())
        let still = clock.Now() - round.ChangedAt
        where still > Neglected && (still < Lately || crowd.IsWatching(round.Id))
        select rounds.Adopt(round.Id, SnakeGame.ShortCountdown));
}
