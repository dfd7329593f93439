using System.Data;

namespace Games.Turns.Live;

/// <summary>The computer player of one kind of game.</summary>
internal interface IComputer
{
    string Kind { get; }

    /// <summary>It has so much to work out that no more should be asked of it for now.</summary>
    bool IsSwamped => false;

    /// <summary>The player as whom it sits down beside those at a table.</summary>
    Player PlayerAt(IDbConnection db, int level, IEnumerable<Player> seated);

    /// <summary>Gives a move for the seat whose turn it is, or null if the game has moved on.</summary>
    Task<string?> Choose(TurnGame game, int seed);
}

/// <summary>A computer that is one quick function.</summary>
/// <param name="choose">Is given the state, and must look only at the view of the seat whose turn it is.</param>
internal sealed class Robots(string kind, Func<GameState, Random, string> choose) : IComputer
{
    public string Kind => kind;

    public Player PlayerAt(IDbConnection db, int level, IEnumerable<Player> seated)
    {
        var ids = Enumerable.Range(1, Rules.MostSeats - 1).Select(number => $"robot-{number}");
        var freeIds = ids.Except(seated.Select(player => player.Id));
        return db.FindPlayer(freeIds.FirstOrDefault("robot-1"))!;
    }

    public async Task<string?> Choose(TurnGame game, int seed) =>
        await Task.Run(() => choose(game.State, new Random(seed)));
}
