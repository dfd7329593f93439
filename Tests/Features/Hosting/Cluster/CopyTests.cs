using Dapper;

namespace Games.Tests.Cluster;

[Trait("Category", "Storage")]
public class CopyTests
{
    [Fact]
    public async Task A_data_folder_moves_whole_to_an_empty_database()
    {
        Rig.IsNeeded();
        var target = SharedPostgres.Server!.NewDatabase();
        using var server = await ServerProcess.Start();
        using var finished = await Duel.StartRated(server, Duel.RedWins);
        using var running = await Duel.Start(server, "44", "/games?clock=10+0");
        await running.Red.Say(running.Path, "Zoë 👋");
        var before = await finished.Export();
        var rematch = await finished.Red.Rematch(finished.Path);

        Assert.Contains("Another server is using", await Copy(server, target, exitCode: 1));
        await server.Process.Kill();
        Assert.Contains("games: 3 rows, verified", await Copy(server, target, exitCode: 0));
        Assert.Contains("not empty", await Copy(server, target, exitCode: 1));

        await server.Run("--Database:Postgres", target, "--DataDir", "elsewhere");
        var after = await finished.Export();
        Assert.Equal(before.Json, after.Json);
        Assert.True(await finished.Red.IsLoggedIn());
        await finished.Red.Finds("/players/red", "1741");
        Assert.Equal(rematch, await finished.Yellow.Rematch(finished.Path));
        Assert.Equal(["Zoë 👋"], await running.Yellow.Reads(running.Path));
        await running.Play("5");
    }

    [Fact]
    public async Task Someone_elses_database_is_refused_untouched()
    {
        Rig.IsNeeded();
        var target = SharedPostgres.Server!.NewDatabase();
        using var db = Postgres.Connect(target);
        db.Execute("create table invoices (id integer)");
        using var server = await ServerProcess.Start();
        await server.Process.Kill();

        Assert.Contains("invoices", await Copy(server, target, exitCode: 1));
        Assert.Contains("Cannot copy", await Copy(server, $"{target};Port=1", exitCode: 1));
        Assert.Contains(
            "must be a connection string",
            await Copy(server, "postgres://games:not-for-logs@localhost", exitCode: 1)
        );
        Assert.Equal(
            ["invoices"],
            db.Query<string>("select tablename from pg_tables where schemaname = current_schema()")
        );
    }

    static async Task<string> Copy(ServerProcess server, string target, int exitCode)
    {
        var output = await ServerProcess.RunCommand(
            server.Folder,
            exitCode,
            "copy-to-postgres",
            "--Database:Postgres",
            target
        );
        Assert.DoesNotContain("not-for-logs", output);
        return output;
    }
}
