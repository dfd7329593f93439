using Games.Connect4;
using Games.Infrastructure.Messaging;
using Games.Snake;

namespace Games.Features.Tournaments;

/// <summary>
/// Tells a tournament's pages that one of its games has ended. <see cref="Scorekeeper"/> cannot: it runs inside the
/// commit, where it is too early to notify anyone.
/// </summary>
internal sealed class ResultNotifier(Store<Game> connect4Games, Store<SnakeGame> snakeGames, ChangeNotifier notifier)
    : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        connect4Games.Committed += NotifyIfOver;
        snakeGames.Committed += NotifyIfOver;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    void NotifyIfOver(IGame game)
    {
        if (game.Table is { Status: Status.Finished, ArrangedBy: { } path })
        {
            notifier.Notify(Tournament.SubjectOf(Tournament.IdIn(path)));
        }
    }
}
