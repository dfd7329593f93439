using Games.Db;

namespace Games.Infrastructure.Sessions;

/// <summary>Deletes expired sessions, at start-up and every hour.</summary>
internal sealed class SessionSweep(Database database, TimeProvider clock, ILogger<SessionSweep> log) : BackgroundService
{
    readonly PeriodicTimer hourly = new(TimeSpan.FromHours(1), clock);

    public override void Dispose()
    {
        hourly.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        do
        {
            try
            {
                await database.Write(db => db.DeleteExpiredSessions(clock.Now()));
            }
            catch (StorageException error)
            {
                log.LogWarning(error, "Could not sweep expired sessions");
            }
        }
        while (await hourly.WaitForNextTickAsync(stopping));
    }
}
