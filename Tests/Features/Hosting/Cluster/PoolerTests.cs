using Npgsql;

namespace Games.Tests.Cluster;

[Trait("Category", "Storage")]
public class PoolerTests
{
    [Fact]
    public async Task Games_are_played_behind_PgBouncer_in_transaction_mode()
    {
        Rig.IsNeeded();
        var program = Repository.Tool("pgbouncer");
        Assert.SkipWhen(program is null, "pgbouncer is not installed.");
        var direct = new NpgsqlConnectionStringBuilder(SharedPostgres.Server!.NewDatabase());
        var port = Ports.Free();
        using var folder = new TempFolder();
        var configuration = $"""
            [databases]
            games = host=127.0.0.1 port={direct.Port} dbname={direct.Database} user=games
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = 3
            server_round_robin = 1
            {(Environment.IsPrivilegedProcess ? "user = nobody" : "")}
            """;
        await File.WriteAllTextAsync(Path.Combine(folder.Path, "pooler.ini"), configuration);
        using var pooler = new ChildProcess(folder.Path, [program!, "pooler.ini"]);
        await pooler.Prints("process up");
        string[] flags = ["--Database:Postgres", $"Host=127.0.0.1;Port={port};Database=games;Username=games"];

        await using var site = await Site.Start(flags);
        var matches = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Duel.Start(site, Duel.RedWins)));
        await site.Restart();

        foreach (var match in matches)
        {
            await match.HasResult("finished", winner: 0, "four");
            match.Dispose();
        }
    }
}
