using Dapper;
using Games.Db.Postgres;

namespace Games.Tests.Cluster;

/// <summary>Three NATS servers, PostgreSQL and two nodes, each a process of its own.</summary>
internal sealed class Rig : IAsyncDisposable
{
    const string Login = "games:not-for-logs";

    readonly TempFolder folder = new();
    readonly (int Clients, int Routes)[] ports = [.. Enumerable.Range(0, 3).Select(_ => (Ports.Free(), Ports.Free()))];

    public Postgres Postgres { get; } = new();
    public string Database { get; private set; } = "";
    public ChildProcess[] Nats { get; } = new ChildProcess[3];
    public ServerProcess[] Nodes { get; } = [new(), new()];

    public static void IsNeeded() => Assert.SkipUnless(Postgres.IsWanted, "This runs in ./task test:cluster.");

    public static async Task<Rig> Start()
    {
        IsNeeded();
        var rig = new Rig();
        try
        {
            await Task.WhenAll(rig.Postgres.Start(), rig.StartNats(0), rig.StartNats(1), rig.StartNats(2));
            rig.Database = rig.Postgres.NewDatabase();
            // Together, so that both find the database empty.
            await Task.WhenAll(rig.StartNode(0), rig.StartNode(1));
            using var probe = new Client(rig.Nodes[0], "probe");
            await Wait.Until(async () => (await probe.Post("/lobby/chat?nickname=probe&chatMsg=ready&chatId=ready")).Status == 204);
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
        Nats[number] = new ChildProcess(folder.Path,
        [
            Repository.Nats!, "--name", $"nats-{number}", "--addr", "127.0.0.1", "--port", $"{ports[number].Clients}", "--user", Login.Split(':')[0], "--pass", Login.Split(':')[1],
            "--jetstream", "--store_dir", $"{number}", "--cluster_name", "games", "--cluster", $"nats://127.0.0.1:{ports[number].Routes}",
            "--routes", string.Join(',', ports.Select(port => $"nats://127.0.0.1:{port.Routes}")),
        ]);
        return Nats[number].Prints("Server is ready");
    }

    public async Task StartNode(int number)
    {
        await Nodes[number].Run("--Database:Postgres", Database, "--Nats:Url", string.Join(',', ports.Select(port => $"nats://{Login}@127.0.0.1:{port.Clients}")));
        using var balancer = new Client(Nodes[number]);
        await Wait.Until(async () => (await balancer.Get("/readyz")).Status == 200);
    }

    /// <summary>Cookies go by host, not port, so one client can use either node.</summary>
    public string At(int node, string path) => $"http://127.0.0.1:{Nodes[node % 2].Url.Port}{path}";

    public List<T> Query<T>(string sql, object? values = null)
    {
        using var db = PostgresDatabase.Connect(Database);
        return db.Query<T>(sql, values).AsList();
    }

    public async ValueTask DisposeAsync()
    {
        var output = string.Concat(Nodes.Select(node => node.Process?.Output));
        foreach (var node in Nodes.Where(node => node.Process is not null)) node.Dispose();
        foreach (var server in Nats) server?.Dispose();
        await Postgres.DisposeAsync();
        folder.Dispose();
        if (TestContext.Current.TestOutputHelper is { } log) log.WriteLine(string.Join('\n', output.Split('\n').Select(line => line[..Math.Min(line.Length, 300)]).TakeLast(30)));
        Assert.DoesNotContain("not-for-logs", output);
    }
}
