using System.Collections.Concurrent;

namespace Games.Turns.Live;

/// <summary>
/// Makes the computer's moves, by the same rule as anyone's. The version makes sure that each lands once.
/// </summary>
internal sealed class ComputerOpponent(
    Store<TurnGame> store,
    IEnumerable<IComputer> computers,
    Timekeeper timekeeper,
    Random random,
    ILogger<ComputerOpponent> log
) : IHostedService
{
    // An answer that came at once would hide the player's own move. At a larger table there is more to follow.
    static readonly TimeSpan PauseInDuel = TimeSpan.FromMilliseconds(400);
    static readonly TimeSpan PauseInGroup = TimeSpan.FromMilliseconds(1_000);

    readonly ConcurrentDictionary<(string Id, int Version), bool> thinking = new();

    public Task StartAsync(CancellationToken cancellationToken)
    {
        store.Committed += MoveIfDue;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>The computer has owed this move for a while, as after a restart.</summary>
    public void RetryIfDue(TurnGame game)
    {
        if (game.IsComputersTurn && !ComputerOf(game).IsSwamped)
        {
            MoveIfDue(game);
        }
    }

    IComputer ComputerOf(TurnGame game) => computers.Single(computer => computer.Kind == game.Table.Kind);

    void MoveIfDue(TurnGame game)
    {
        if (!game.IsComputersTurn)
        {
            return;
        }

        var isNewPosition = thinking.TryAdd((game.Table.Id, game.Version), true);
        if (isNewPosition)
        {
            _ = TryMove(game, seed: random.Next());
        }
    }

    async Task TryMove(TurnGame game, int seed)
    {
        try
        {
            await Move(game, seed);
        }
        catch (Exception error)
        {
            log.LogWarning(
                "The computer could not move in {Id}, and will try again: {Reason}",
                game.Table.Id,
                error.Message
            );
        }
        finally
        {
            thinking.TryRemove((game.Table.Id, game.Version), out _);
        }
    }

    async Task Move(TurnGame game, int seed)
    {
        var pause = Task.Delay(game.IsDuel ? PauseInDuel : PauseInGroup);
        var move = await ComputerOf(game).Choose(game, seed);
        if (move is null)
        {
            return;
        }
        if (game.State.Play(move).Refusal is { } refusal)
        {
            throw new InvalidOperationException($"The rules refuse its move: {refusal.Message}");
        }
        await pause;
        var now = await timekeeper.Now();
        var action = new PlayerAction(game.Table.Seats[game.State.Turn]!.Player.Id, now, game.Version);
        await store.Change(game.Table.Id, current => current.Move(action, move));
    }
}
