namespace Games.Features.Optional.Tournaments;

/// <summary>
/// Tells a tournament's pages that one of its games has ended. <see cref="Scorekeeper"/> cannot: it runs inside the
/// commit, where it is too early to notify anyone.
/// </summary>
internal sealed class ResultNotifier(
    GameAnnouncer announcer,
    Database database,
    ChangeNotifier notifier,
    ILogger<ResultNotifier> log
) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        announcer.Ended += table => _ = Notify(table);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    async Task Notify(Table table)
    {
        if (!table.Options.HasFixedSeats)
        {
            return;
        }
        try
        {
            var id = await database.Read(db => db.TournamentIdOfGame(table.Id));
            if (id is not null)
            {
                notifier.Notify(Tournament.SubjectOf(id));
            }
        }
        catch (StorageException error)
        {
            log.LogWarning("Could not show the result of {Id} in its tournament: {Reason}", table.Id, error.Message);
        }
    }
}
