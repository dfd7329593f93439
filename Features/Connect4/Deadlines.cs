using Games.Connect4.Live;
using Games.Infrastructure.Cluster;
using Games.Infrastructure.Hosting;

namespace Games.Features.Connect4;

/// <summary>Five times a second: lets flags fall, and takes up any move that the computer still owes.</summary>
internal sealed class Deadlines(
    Timekeeper timekeeper,
    ComputerOpponent computer,
    IConfiguration configuration,
    TimeProvider clock,
    ILogger<Deadlines> log
) : PeriodicJob(TimeSpan.FromMilliseconds(200), clock, log)
{
    // This runs before the first request, so that nobody sees a clock that ran through the downtime.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        // Where other servers share the database, one of them may have been up all along.
        var wasDown = !configuration.HasSharedDatabase();
        await Try(() => timekeeper.RecordUp(wasDown));
        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Try(() => timekeeper.RecordUp());
    }

    protected override async Task Run()
    {
        var due = await timekeeper.TimeOutDueGames();
        foreach (var game in due)
        {
            computer.MoveIfDue(game);
        }
    }
}
