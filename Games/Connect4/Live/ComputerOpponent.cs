using System.Collections.Concurrent;
using Games.Connect4.Solving;

namespace Games.Connect4.Live;

/// <summary>
/// Makes the computer's moves, by the same rule as anyone's. The version makes sure that each lands once.
/// </summary>
internal sealed class ComputerOpponent
{
    // An answer that came at once would hide the fall of the player's own disc.
    static readonly TimeSpan MinThinkingTime = TimeSpan.FromMilliseconds(400);

    readonly ConcurrentDictionary<(string Id, int Version), bool> thinking = new();
    readonly Store<Game> store;
    readonly SearchQueue searches;
    readonly Timekeeper timekeeper;
    readonly Random random;
    readonly ILogger log;

    public ComputerOpponent(
        Store<Game> store,
        SearchQueue searches,
        Timekeeper timekeeper,
        Random random,
        ILogger<ComputerOpponent> log
    )
    {
        this.store = store;
        this.searches = searches;
        this.timekeeper = timekeeper;
        this.random = random;
        this.log = log;
        store.Committed += MoveIfDue;
    }

    public int MovesUnderWay => thinking.Count;

    public void MoveIfDue(Game game)
    {
        if (!game.IsComputersTurn)
        {
            return;
        }

        var isNewPosition = thinking.TryAdd((game.Table.Id, game.Version), true);
        if (isNewPosition)
        {
            _ = Move(game, seed: random.Next());
        }
    }

    async Task Move(Game game, int seed)
    {
        try
        {
            var computer = game.Table.Seats[game.Board.Turn]!.Player;
            var level = computer.ComputerLevel!.Value;
            var pause = Task.Delay(MinThinkingTime);
            var column = await searches.Move((solver, stop) => Computer.Choose(game.Board, level, seed, solver, stop));
            await pause;

            var now = await timekeeper.Now();
            var action = new PlayerAction(computer.Id, now, game.Version);
            await store.Change(game.Table.Id, current => current.Drop(action, column));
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
}
