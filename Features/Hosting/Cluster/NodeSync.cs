using Games.Turns;

namespace Games.Features.Hosting.Cluster;

/// <summary>What nodes must agree on even without NATS, and so tell each other through the database.</summary>
internal sealed class NodeSync(
    Database database,
    IMessaging messaging,
    Presence presence,
    SteadyClock clock,
    ILogger<NodeSync> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    const int CutOffForMs = 5_000;

    protected override async Task Run()
    {
        if (!messaging.IsUp)
        {
            await database.Write(db => db.RecordCutOff(Clock.Now()));
        }

        var (lastUp, cutOffAt) = await database.Read(db => (db.LastUp(), db.LastCutOff()));

        // Nodes that started on either side of a jump of their machines' clocks differ. The one that is ahead wins.
        ((SteadyClock)Clock).CatchUpTo(lastUp);

        // The people on a node that cannot be heard only look gone.
        if (Clock.Now() - cutOffAt < CutOffForMs)
        {
            presence.StartGrace();
        }
    }
}
