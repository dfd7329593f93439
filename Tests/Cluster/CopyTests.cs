using Dapper;
using Games.Db.Postgres;

namespace Games.Tests.Cluster;

[Trait("Category", "Storage")]
public class CopyTests
{
    [Fact]
    public async Task A_data_folder_moves_to_an_empty_database_once_and_its_players_stay_logged_in()
    {
        Rig.IsNeeded();
        var target = SharedPostgres.Server!.NewDatabase();
        using var server = await ServerProcess.Start();
        using Duel finished = await Duel.StartRated(server, Duel.RedWins), running = await Duel.Start(server, "44", "/games?clock=10+0");
        await running.Red.Say(running.Path, "Zoë 👋");
        var (export, rematch) = ((await finished.Red.Export(finished.Path)).ToJsonString(), (await finished.Red.Post($"{finished.Path}/rematch")).Location);

        Assert.Contains("Another server is using", await Copy(server, target, exitCode: 1));
        await server.Process.Kill();
        Assert.Contains("games: 3 rows, verified", await Copy(server, target, exitCode: 0));
        Assert.Contains("not empty", await Copy(server, target, exitCode: 1));

        await server.Run("--Database:Postgres", target, "--DataDir", "elsewhere");
        Assert.Equal((true, export), (await finished.Red.IsLoggedIn(), (await finished.Red.Export(finished.Path)).ToJsonString()));
        Assert.Contains("1741", (await finished.Red.Get("/players/red")).Body);
        Assert.Equal(rematch, (await finished.Yellow.Post($"{finished.Path}/rematch")).Location);
        Assert.Equal(["Zoë 👋"], await running.Yellow.Reads(running.Path));
        await running.Play("5");
    }

    [Fact]
    public async Task Someone_elses_database_is_refused_and_left_alone()
    {
        Rig.IsNeeded();
        var target = SharedPostgres.Server!.NewDatabase();
        using var db = PostgresDatabase.Connect(target);
        db.Execute("create table invoices (id integer)");
        using var server = await ServerProcess.Start();
        await server.Process.Kill();

        Assert.Contains("invoices", await Copy(server, target, exitCode: 1));
        Assert.Contains("Cannot copy", await Copy(server, $"{target};Port=1", exitCode: 1));
        Assert.Contains("must be a connection string", await Copy(server, "postgres://games:not-for-logs@localhost", exitCode: 1));
        Assert.Equal(["invoices"], PostgresDatabase.Tables(db));
    }

    static async Task<string> Copy(ServerProcess server, string target, int exitCode)
    {
        using var copy = new ChildProcess(server.Folder, [.. ServerProcess.Command, "copy-to-postgres", "--Database:Postgres", target]);
        Assert.True(await copy.ExitCode() == exitCode, copy.Output);
        Assert.DoesNotContain("not-for-logs", copy.Output);
        return copy.Output;
    }
}
