using Dapper;
using Games.Tests.Browser;
using Microsoft.Data.Sqlite;

namespace Games.Tests.Starter;

/// <summary>These build, so nothing else runs beside them.</summary>
[Collection(typeof(TaskTests))]
[Trait("Category", "Slow")]
public class StarterTests
{
    static readonly string[] Built = ["dotnet", "bin/Debug/net10.0/my-app.dll"];

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task The_starter_passes_its_tests_plays_and_survives_a_kill()
    {
        using var app = await StarterApp.Make("my-app");
        Directory.CreateDirectory($"{app.Folder}/Languages");
        File.WriteAllText(
            $"{app.Folder}/Languages/de.po",
            "msgid \"Reveal the votes\"\nmsgstr \"Stimmen aufdecken\"\n"
        );
        Assert.Contains("Passed:     1", await app.Run("dotnet test -warnaserror"));
        using var first = await app.Serve(Built);
        await using var host = await Person.Arrive(app, "Sam", options: Person.Phone(375, 553));
        var room = await host.StartGame();
        await using var guest = await Person.Arrive(app, "Sam", room, new() { Locale = "de" });
        await guest.Join();
        using var stranger = new LivePages.Testing.Client(app);

        await host.Presses("5");
        await guest.Presses("13");
        await host.Find("#seats .voted").Number(2);
        await first.Kill();
        using var second = await app.Serve(Built);

        var export = await stranger.Get($"{room}/export").Is(200);
        Assert.All(export.Json["seats"]!.AsArray(), seat => Assert.Null(seat!["points"]));
        await guest.Find("#reveal").Says("Stimmen aufdecken");
        await host.Presses("Reveal the votes");
        await guest.Sees("Average: 9");
        await guest.Presses("Next round");
        await host.Find("#seats .voted").Number(0);

        await stranger.Post("/rooms/unknown/vote?points=5").Is(404);
        await stranger.Post($"{room}/vote?points=many").IsRefused(400, "points");
        await stranger.Send(HttpMethod.Post, $"{room}/join?nickname=x", null, ("Origin", "http://other.test")).Is(403);
        using var db = new SqliteConnection($"Data Source={app.Folder}/data/my_app.db;Pooling=false");
        var tables = db.Query<string>("select name from sqlite_master where type = 'table'");
        Assert.DoesNotContain(tables, table => table is "games" or "accounts" or "chat_messages");
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Dotnet_watch_shows_edit_after_edit()
    {
        using var app = await StarterApp.Make();
        using var watch = await app.Serve("dotnet", "watch", "--non-interactive", "--");
        await using var host = await Person.Arrive(app, "host");
        await host.StartGame();

        string[] labels = ["Reveal the votes", "Show them", "Turn them over", "Flip"];
        foreach (var (before, after) in labels.Zip(labels.Skip(1)))
        {
            app.Replace("Features/Rooms/RoomComponent.cshtml", before, after);
            await host.Find("#reveal").Says(after);
        }

        app.Replace("wwwroot/site.css", "font-size: 1.5rem", "font-size: 31px");
        await host.Find("h1").HasStyle("font-size", "31px");
        app.Replace("Features/Rooms/RoomView.cs", "member.Player.Name", "member.Player.Name + \"!\"");
        await host.Sees("host!");
        app.Replace("Features/Rooms/Room.cs", "13, 21]", "13, 40]");
        await host.Find("#cards").Says("40");
        app.Replace("Program.cs", "app.Run();", "app.MapGet(\"/new\", () => \"a new route\");\napp.Run();");
        await Wait.Until(() => Answers(app, "/new"), patience: StarterApp.BuildTime);
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task The_manuals_code_builds_and_gives_the_starter_accounts_and_a_chat()
    {
        using var app = await StarterApp.Make();
        await app.Follow(Doc("tutorial.md"));
        await app.Follow(Doc("livepages.md"));
        Assert.Contains("Passed:     2", await app.Run("dotnet test -warnaserror"));
        await app.Run("dotnet publish Poker.csproj --output bin/server");
        using var server = await app.Serve("dotnet", "bin/server/Poker.dll");
        await using var host = await Person.Arrive(app, "host");
        var room = await host.StartGame();
        using var script = new LivePages.Testing.Client(app);
        await script.Post($"{room}/join?nickname=guest").Is(204);
        await script
            .Post(
                "/register",
                new
                {
                    username = "leaver",
                    password = Client.Password,
                    confirm = Client.Password,
                }
            )
            .Is(303);

        await host.Find("#seats").Says("leaver");
        await host.Say("hello");
        await script.Post($"{room}/chat?chatMsg=goodbye").Is(204);
        await host.Find("chat-message").Number(2);
        await script.Post("/account/delete", new { password = Client.Password }).Is(303);

        await host.Find("#seats").Says("Deleted player");
        var page = await script.Open(room);
        Assert.Equal(["hello"], page.Messages);
        Assert.DoesNotContain("leaver", page.Text);
    }

    static string Doc(string name) => File.ReadAllText(Path.Combine(Repository.Root, "docs", name));

    static async Task<bool> Answers(IServer server, string path)
    {
        using var client = new LivePages.Testing.Client(server);
        try
        {
            return await client.Get(path).Status() == 200;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
