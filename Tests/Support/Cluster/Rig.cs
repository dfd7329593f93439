using Dapper;

namespace Games.Tests.Cluster;

/// <summary>Three NATS servers, PostgreSQL and two nodes, each a process of its own.</summary>
internal sealed class Rig : IAsyncDisposable
{
    const string Password = "not-for-logs";

    readonly TempFolder folder = new();
    readonly (int Clients, int Routes)[] ports = [.. Enumerable.Range(0, 3).Select(_ => (Ports.Free(), Ports.Free()))];

    string[] NodeFlags { get; init; } = [];
    public Postgres Postgres { get; } = new();
    public string Database { get; private set; } = "";
    public ChildProcess[] Nats { get; } = new ChildProcess[3];
    public ServerProcess[] Nodes { get; } = [new(), new()];

    public static void IsNeeded() => Assert.SkipUnless(Postgres.IsWanted, "This runs in ./task test:cluster.");

    public static async Task<Rig> Start(params string[] flags)
    {
        IsNeeded();
        var rig = new Rig { NodeFlags = flags };
        try
        {
            await Task.WhenAll(rig.Postgres.Start(), rig.StartNats(0), rig.StartNats(1), rig.StartNats(2));
            rig.Database = rig.Postgres.NewDatabase();
            // Together, so that both find the database empty.
            await Task.WhenAll(rig.StartNode(0), rig.StartNode(1));
            using var probe = new Client(rig.Nodes[0], "probe");
            const string say = "/lobby/chat?nickname=probe&chatMsg=ready&chatId=ready";
            await Wait.Until(async () => await probe.Post(say).Status() == 204);
            return rig;
        }
        catch
        {
            await rig.DisposeAsync();
            throw;
        }
    }

    public Task StartNats(int number)
    {
        Nats[number]?.Dispose();
        var routes = string.Join(',', ports.Select(port => $"nats://127.0.0.1:{port.Routes}"));
        string[] flags =
        [
            $"--name=nats-{number}",
            "--addr=127.0.0.1",
            $"--port={ports[number].Clients}",
            "--user=games",
            $"--pass={Password}",
            "--jetstream",
            $"--store_dir={number}",
            "--cluster_name=games",
            $"--cluster=nats://127.0.0.1:{ports[number].Routes}",
            $"--routes={routes}",
        ];
        Nats[number] = new ChildProcess(folder.Path, [Repository.Nats!, .. flags]);
        return Nats[number].Prints("Server is ready");
    }

    public async Task StartNode(int number)
    {
        var servers = ports.Select(port => $"nats://games:{Password}@127.0.0.1:{port.Clients}");
        await Nodes[number]
            .Run(["--Database:Postgres", Database, "--Nats:Url", string.Join(',', servers), .. NodeFlags]);
        using var balancer = new Client(Nodes[number]);
        await Wait.Until(async () => await balancer.Get("/readyz").Status() == 200);
    }

    /// <summary>Cookies go by host, not port, so one client can use either node.</summary>
    public string At(int node, string path) => $"http://127.0.0.1:{Nodes[node % 2].Url.Port}{path}";

    public List<T> Query<T>(string sql, object? values = null)
    {
        using var db = Postgres.Connect(Database);
        return db.Query<T>(sql, values).AsList();
    }

    public async ValueTask DisposeAsync()
    {
        var output = string.Concat(Nodes.Select(node => node.Process?.Output));
        foreach (var node in Nodes.Where(node => node.Process is not null))
        {
            node.Dispose();
        }

        foreach (var server in Nats)
        {
            server?.Dispose();
        }

        await Postgres.DisposeAsync();
        folder.Dispose();
        foreach (var line in output.Split('\n').TakeLast(30))
        {
            Soak.Soak.Note(line[..Math.Min(line.Length, 300)]);
        }

        Assert.DoesNotContain(Password, output);
    }
}
