using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>
/// From a move to the opponent's screen, with nothing else going on: on one machine, and in the cluster of <c>task
/// cluster</c>.
/// </summary>
internal sealed class Delays(string name, bool inCluster, bool across) : Contender(name)
{
    const int Port = 23_400;
    const int Games = 30;
    const int WarmUp = 15;

    public static async Task<Figures> Move(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        List<double> delays = [];
        for (var number = 0; number < Games; number++)
        {
            var seen = new SeenVersions();
            var drop = await who.OpenConnect4(server, number, seen.Add);
            for (var ply = 0; ply < Workloads.Draw.Length - 1; ply++)
            {
                var sent = Stopwatch.GetTimestamp();
                var answer = drop(ply % 2, Workloads.Draw[ply] - '1');
                await seen.OpponentSees(ply);
                if (number >= WarmUp)
                {
                    delays.Add(Stopwatch.GetElapsedTime(sent).TotalMilliseconds);
                }

                await answer;
            }
        }
        return new()
        {
            ["ms, p50"] = Workloads.Percentile(delays, 0.5),
            ["ms, p99"] = Workloads.Percentile(delays, 0.99),
        };
    }

    public override Task<Server> Start(int rooms) =>
        inCluster
            ? Server.Start("env", $"PORT={Port}", Path.GetFullPath("scripts/cluster"), "--Limits:Enabled", "false")
            : Server.Start(Path.GetFullPath("bin/games"), "--urls", "http://127.0.0.1:0", "--Limits:Enabled", "false");

    // Straight to the nodes, so that it is known which one each player has.
    public override Task<Func<int, int, Task>> OpenConnect4(Server server, int number, Action<int, int> onBoard)
    {
        var redsNode = $"http://127.0.0.1:{Port + 1}";
        var yellowsNode = across ? $"http://127.0.0.1:{Port + 2}" : redsNode;
        return GamesContender.Seat(server, onBoard, inCluster ? [redsNode, yellowsNode] : ["", ""]);
    }
}
