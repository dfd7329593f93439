using Games.Connect4.Live;
using Games.Db;
using Games.Infrastructure.Hosting;

namespace Games.Features.Connect4;

/// <summary>Five times a second: lets flags fall, and takes up any move that the computer still owes.</summary>
internal sealed class Deadlines(Timekeeper timekeeper, Opponent opponent, TimeProvider clock, ILogger<Deadlines> log) : PeriodicJob(TimeSpan.FromMilliseconds(200), clock, log)
{
    // Before the first request, so that nobody sees a clock that ran through the downtime.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await Try(() => timekeeper.RecordUp());
        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Try(() => timekeeper.RecordUp());
    }

    protected override async Task Run()
    {
        foreach (var game in await timekeeper.Sweep()) opponent.Attend(game);
    }
}
