using System.Text.RegularExpressions;
using Dapper;
using Games.Tests.Browser;
using Microsoft.Data.Sqlite;

namespace Games.Tests.Features;

[Collection(typeof(TaskTests))]
[Trait("Category", "Slow")]
public class DeletionTests
{
    const string TheirWords =
        "(?i)analys|battlesnake|challenge[s ]|moderat|passkey|push|recover|transfer|openapi|profile|puzzle|tokens|tournament|entrant|report|review";

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Without_the_optional_features_and_the_cluster_both_games_still_play()
    {
        using var copy = new CheckoutCopy();
        await Delete(copy, "Features/Optional", "Features/Hosting/Cluster");
        await copy.Build("Games.sln");

        using var server = copy.Run("--urls", "http://127.0.0.1:0");
        var address = new Address(await ServerProcess.AddressOf(server));
        using var match = await Duel.StartRated(address, Duel.RedWins);
        await match.Red.Finds(match.Path, "You won");
        var round = await match.Red.Create("/snake?bots=1&speed=fast&grid=small");
        await match.Red.Post($"{round}/start").Is(204);
        await Wait.Until(async () => await match.Red.StatusOf(round) == "finished");
        await match.Red.Post("/games?opponent=yellow").IsRefused(400, "cannot name an opponent");

        foreach (var path in (string[])["/", "/how-to-play", "/account", "/leaderboard", match.Path, round])
        {
            var page = await match.Red.Get(path).Is(200);
            Assert.DoesNotMatch($"{TheirWords}|/players/", page.Body);
        }
        using var help = copy.Run("--help");
        await help.ExitCode();
        Assert.DoesNotMatch(TheirWords, help.Output);
        using var tasks = new ChildProcess(copy.Path, ["/bin/sh", "task"]);
        await tasks.ExitCode();
        Assert.Contains("test:slow", tasks.Output);
        Assert.DoesNotMatch(TheirWords, tasks.Output);
        await using var database = new SqliteConnection(
            $"Data Source={copy.Path}/data/games.db;Mode=ReadOnly;Pooling=false"
        );
        var columns = await database.QueryAsync<string>(
            "select t.name || '.' || c.name from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table'"
        );
        Assert.Contains("turn_games.log", columns);
        // That one is an option which any table declares.
        Assert.Equal(["games.allows_analysis"], columns.Where(column => Regex.IsMatch(column, TheirWords)));

        using var node = copy.Run("--Database:Postgres", "Host=127.0.0.1;Port=1", "--Nats:Url", "nats://127.0.0.1:1");
        Assert.NotEqual(0, await node.ExitCode());
        Assert.Contains("several nodes", node.Output);
    }

    /// <summary>Deletes folders with their tests, and each line of Program.cs that names something of theirs.</summary>
    static async Task Delete(CheckoutCopy copy, params string[] folders)
    {
        var lines = (await File.ReadAllLinesAsync(Path.Combine(copy.Path, "Program.cs"))).ToList();
        foreach (var folder in folders)
        {
            var files = Directory.GetFiles(Path.Combine(copy.Path, folder), "*.cs", SearchOption.AllDirectories);
            var source = string.Concat(files.Select(File.ReadAllText));
            var calls = Regex
                .Matches(source, @"public static void (\w+)\(\s*this")
                .Select(call => $".{call.Groups[1]}(");
            string[] mentions = [$"using Games.{folder.Replace('/', '.')}", .. calls];
            lines.RemoveAll(line => mentions.Any(line.Contains));
            Directory.Delete(Path.Combine(copy.Path, folder), recursive: true);
            Directory.Delete(Path.Combine(copy.Path, "Tests", folder), recursive: true);
        }
        await File.WriteAllLinesAsync(Path.Combine(copy.Path, "Program.cs"), lines);
    }
}
