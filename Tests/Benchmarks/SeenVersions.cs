using System.Threading.Channels;

namespace Games.Benchmarks;

/// <summary>The versions of the board that each of a game's two players has received.</summary>
internal sealed class SeenVersions
{
    readonly Channel<int>[] seats = [Channel.CreateUnbounded<int>(), Channel.CreateUnbounded<int>()];

    public void Add(int seat, int version) => seats[seat].Writer.TryWrite(version);

    /// <summary>Completes once the mover's opponent has a board with this move on it.</summary>
    public async ValueTask OpponentSees(int ply)
    {
        var opponent = seats[1 - ply % 2].Reader;
        var version = -1;
        while (version <= ply)
        {
            version = await opponent.ReadAsync();
        }
    }
}
