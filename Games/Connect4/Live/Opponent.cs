using System.Collections.Concurrent;
using Games.Connect4.Solving;

namespace Games.Connect4.Live;

/// <summary>Makes the computer's moves, by the same rule as anyone's. The version makes sure that each lands once.</summary>
internal sealed class Opponent
{
    // An answer that came at once would hide the fall of the player's own disc.
    static readonly TimeSpan ShortestThought = TimeSpan.FromMilliseconds(400);

    readonly ConcurrentDictionary<(string Id, int Version), bool> thinking = new();
    readonly Connect4Store store;
    readonly SearchQueue searches;
    readonly Timekeeper timekeeper;
    readonly Random random;
    readonly ILogger log;

    public Opponent(Connect4Store store, SearchQueue searches, Timekeeper timekeeper, Random random, ILogger<Opponent> log)
    {
        (this.store, this.searches, this.timekeeper, this.random, this.log) = (store, searches, timekeeper, random, log);
        store.ComputersTurn += Attend;
    }

    public static string IdOf(int level) => $"computer-{level}";

    public void Attend(Game game)
    {
        if (game.IsComputersTurn && thinking.TryAdd((game.Table.Id, game.Version), true)) _ = Move(game, game.Table.Seats[game.Board.Turn]!.Player.Id, random.Next());
    }

    async Task Move(Game game, string computerId, int seed)
    {
        try
        {
            var pause = Task.Delay(ShortestThought);
            var column = await searches.Move((solver, stop) => Computer.Choose(game.Board, level: computerId[^1] - '0', seed, solver, stop));
            await pause;
            var act = new Act(computerId, await timekeeper.Now(), game.Version);
            await store.Change(game.Table.Id, current => current.Drop(act, column));
        }
        catch (Exception error)
        {
            log.LogWarning("The computer could not move in {Id}, and will try again: {Reason}", game.Table.Id, error.Message);
        }
        finally
        {
            thinking.TryRemove((game.Table.Id, game.Version), out _);
        }
    }
}
