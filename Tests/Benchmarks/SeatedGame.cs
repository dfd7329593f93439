using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>A game of Connect 4 whose two players are connected, until it is disposed.</summary>
/// <param name="drop">Sends a move, given its seat and column.</param>
internal sealed class SeatedGame(SeenVersions seen, Func<int, int, Task> drop, IDisposable[] connections) : IDisposable
{
    /// <summary>Gives each move's delay in ms, from its sending to the opponent's seeing it.</summary>
    public async Task<List<double>> Play(string moves)
    {
        List<double> delays = [];
        for (var ply = 0; ply < moves.Length; ply++)
        {
            delays.Add(await Move(ply, moves[ply]));
        }
        return delays;
    }

    public async Task<double> Move(int ply, char move)
    {
        var sent = Stopwatch.GetTimestamp();
        var answer = drop(ply % 2, move - '1');
        await seen.OpponentSees(ply);
        var delay = Stopwatch.GetElapsedTime(sent);
        await answer;
        return delay.TotalMilliseconds;
    }

    public void Dispose() => Array.ForEach(connections, connection => connection.Dispose());
}
