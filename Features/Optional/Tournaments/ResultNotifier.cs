namespace Games.Features.Optional.Tournaments;

/// <summary>
/// Tells a tournament's pages that one of its games has ended. <see cref="Scorekeeper"/> cannot: it runs inside the
/// commit, where it is too early to notify anyone.
/// </summary>
internal sealed class ResultNotifier(GameAnnouncer announcer, ChangeNotifier notifier) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        announcer.Ended += Notify;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    void Notify(Table table)
    {
        if (table.ArrangedBy is { } path)
        {
            notifier.Notify(Tournament.SubjectOf(Tournament.IdIn(path)));
        }
    }
}
