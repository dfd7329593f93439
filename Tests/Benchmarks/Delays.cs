using System.Diagnostics;
using System.Threading.Channels;

namespace Games.Benchmarks;

/// <summary>From a move to the opponent's screen, with nothing else going on: on one machine, and in the cluster of <c>task cluster</c>.</summary>
internal sealed class Delays(string name, bool inCluster, bool across) : Contender(name)
{
    const int Port = 23_400, Games = 30, WarmUp = 15;

    public static async Task<Figures> Move(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        List<double> delays = [];
        for (var number = 0; number < Games; number++)
        {
            Channel<int>[] versions = [Channel.CreateUnbounded<int>(), Channel.CreateUnbounded<int>()];
            var drop = await who.OpenConnect4(server, number, (seat, version) => versions[seat].Writer.TryWrite(version));
            for (var ply = 0; ply < Workloads.Draw.Length - 1; ply++)
            {
                var sent = Stopwatch.GetTimestamp();
                var answer = drop(ply % 2, Workloads.Draw[ply] - '1');
                while (await versions[1 - ply % 2].Reader.ReadAsync() <= ply) { }
                if (number >= WarmUp) delays.Add(Stopwatch.GetElapsedTime(sent).TotalMilliseconds);
                await answer;
            }
        }
        return new() { ["ms, p50"] = Workloads.Percentile(delays, 0.5), ["ms, p99"] = Workloads.Percentile(delays, 0.99) };
    }

    public override Task<Server> Start(int rooms) => inCluster
        ? Server.Start("env", $"PORT={Port}", Path.GetFullPath("scripts/cluster"), "--Limits:Enabled", "false")
        : Server.Start(Path.GetFullPath("bin/games"), "--urls", "http://127.0.0.1:0", "--Limits:Enabled", "false");

    // Straight to the nodes, so that it is known which one each player has.
    public override Task<Func<int, int, Task>> OpenConnect4(Server server, int number, Action<int, int> onBoard) =>
        GamesContender.Seat(server, onBoard, inCluster ? [$"http://127.0.0.1:{Port + 1}", $"http://127.0.0.1:{Port + (across ? 2 : 1)}"] : ["", ""]);
}
