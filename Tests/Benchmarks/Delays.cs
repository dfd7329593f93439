using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>
/// From a move to the opponent's screen, with nothing else going on: on one machine, and in the cluster of <c>task
/// cluster</c>.
/// </summary>
internal sealed class Delays(string name, bool inCluster, bool across) : Contender(name)
{
    const int Port = 23_400;

    public static async Task<Figures> Move(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        await WarmUp.UntilLevel(async () => Workloads.Percentile(await Play(who, server), 0.5));
        var delays = await Play(who, server);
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
    public override Task<SeatedGame> OpenConnect4(Server server, int number)
    {
        var redsNode = $"http://127.0.0.1:{Port + 1}";
        var yellowsNode = across ? $"http://127.0.0.1:{Port + 2}" : redsNode;
        return GamesContender.Seat(server, inCluster ? [redsNode, yellowsNode] : null);
    }

    static async Task<List<double>> Play(Contender who, Server server)
    {
        List<double> delays = [];
        var playing = Stopwatch.StartNew();
        while (playing.Elapsed.TotalSeconds < 2.5)
        {
            using var game = await who.OpenConnect4(server, number: 0);
            delays.AddRange(await game.Play(Workloads.Draw[..^1]));
        }
        return delays;
    }
}
