using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Games.Tests.Features;

public class UpkeepTests
{
    [Fact]
    public async Task A_backup_made_while_games_run_restores_them_and_their_logins_even_after_a_crash()
    {
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server, "445");
        await match.Red.Register("crimson");
        await match.Red.Say(match.Path, "kept");

        Directory.CreateSymbolicLink(Path.Combine(server.Folder, "link"), "data");
        Assert.Contains("the database itself", await Run(server.Folder, 1, "backup", "link/games.db"));
        Assert.Contains("Cannot write a backup", await Run(server.Folder, 1, "backup", "missing/copy.db"));
        await Run(server.Folder, 0, "backup", "copy.db");
        await match.Play("123");
        await server.Process.Kill();
        File.Copy(Path.Combine(server.Folder, "copy.db"), Path.Combine(server.Folder, "data", "games.db"), overwrite: true);
        await server.Run();

        await match.Play("67");
        Assert.Equal(("44567", true), (await match.Moves(), await match.Red.IsLoggedIn()));
        Assert.Equal(["kept"], await match.Yellow.Reads(match.Path));
    }

    [Fact]
    public async Task A_ban_ends_sessions_and_hides_messages_listed_games_and_scores_until_it_is_lifted()
    {
        await using var site = await Site.Start();
        using Client troll = new(site, "troll"), visitor = new(site, "visitor");
        await troll.Say("/lobby", "rude as a guest");
        await troll.Register();
        var game = await troll.Create("/games?listed=true");
        await visitor.Join(game);
        await troll.Say("/lobby", "rude");
        await visitor.Say("/lobby", "polite");
        await site.Execute("insert into snake_bests select player_id, 'small', 'slow', 99, '', 0 from accounts");
        using EventStream own = await troll.Watch("/lobby"), lobby = await visitor.Watch("/lobby");
        async Task<int> Traces() => (await visitor.Get("/")).Body is var page ? ((string[])["rude", $"running-{game[^12..]}", "<b>99"]).Count(page.Contains) : 0;
        Assert.Equal(3, await Traces());

        Assert.Contains("no player named", await Run(site.DataDir, 1, "ban", "nobody", "--DataDir", "."));
        await Run(site.DataDir, 0, "ban", "TROLL", "--DataDir", ".");
        await own.Ended.WaitAsync(Wait.Patience);
        Assert.Equal(2, (await lobby.Sees("chat-message[author=")).Split(',').Length);
        Assert.Equal((0, false), (await Traces(), await troll.IsLoggedIn()));
        Assert.Equal(["polite"], await visitor.Reads("/"));
        Assert.Contains("banned", (await troll.LogIn()).Is(403).Body);

        await Run(site.DataDir, 0, "unban", "troll", "--DataDir", ".");
        (await troll.LogIn()).Is(303);
        Assert.Equal(3, await Traces());
        Assert.Contains("Banned the guest visitor", await Run(site.DataDir, 0, "ban", "visitor", "--DataDir", "."));
        (await visitor.Post($"{game}/resign")).Is(401);
    }

    [Fact]
    public async Task Old_waiting_games_stalled_rounds_and_guests_with_nothing_left_are_swept_and_nothing_else()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4");
        using Client idle = new(site, "idle"), green = new(site, "green");
        var (waiting, snake) = (await idle.Create(), await green.Create("/snake?mode=solo"));
        await green.Post($"{snake}/start");
        await site.Restart();

        site.Clock.Advance(TimeSpan.FromDays(8));
        await Wait.Until(async () => await site.Count("games where status <> 'finished'") == 1);
        Assert.Equal((404, 4), ((await match.Red.Get(waiting)).Status, await site.People()));

        site.Clock.Advance(TimeSpan.FromDays(31));
        await Wait.Until(async () => await site.People() == 3);
        Assert.Equal(("4", 0), (await match.Moves(), await site.Count("players where name = 'idle'")));
    }

    [Fact]
    public async Task Metrics_and_traces_reach_a_collector_once_one_is_named()
    {
        ConcurrentQueue<string> received = [];
        await using var collector = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default", "None"]).Build();
        collector.MapPost("/v1/{kind}", async (string kind, HttpRequest request) => received.Enqueue($"{kind} {await new StreamReader(request.Body).ReadToEndAsync()}"));
        await collector.StartAsync();

        using var server = new ServerProcess();
        await server.Run("--OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single(), "--OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf", "--OTEL_METRIC_EXPORT_INTERVAL", "200");
        using var green = new Client(server, "green");
        var game = await green.Create("/snake?mode=solo");
        using var stream = await green.Watch(game);
        await green.Post($"{game}/start");
        await green.Post($"{game}/turn?dir=north");

        string[] metrics = ["streams.open", "rooms.open", "frames.sent", "frames.skipped", "tick.lateness", "commit.duration", "refusals"];
        await Wait.Until(() => metrics.All(name => received.Any(body => body.StartsWith("metrics", StringComparison.Ordinal) && body.Contains($"games.{name}"))));
        await Wait.Until(() => ((string[])["/snake/{id}/start", "database write"]).All(name => received.Any(body => body.StartsWith("traces", StringComparison.Ordinal) && body.Contains(name))));
    }

    static async Task<string> Run(string folder, int exitCode, params string[] arguments)
    {
        using var command = new ChildProcess(folder, [.. ServerProcess.Command, .. arguments]);
        Assert.True(await command.ExitCode() == exitCode, command.Output);
        return command.Output;
    }
}
