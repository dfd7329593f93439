using static Games.Tests.Support.ServerProcess;

namespace Games.Tests.Features;

public class UpkeepTests
{
    [Fact]
    public async Task A_backup_made_while_games_run_restores_them_even_after_a_crash()
    {
        using var server = await ServerProcess.Start();
        using var match = await Duel.Start(server, "445");
        await match.Red.Register("crimson");
        await match.Red.Say(match.Path, "kept");
        await RunCommand(server.Folder, exitCode: 0, "backup", "copy.db");
        await match.Play("123");
        await server.Process.Kill();

        File.Copy(
            Path.Combine(server.Folder, "copy.db"),
            Path.Combine(server.Folder, "data", "games.db"),
            overwrite: true
        );
        await server.Run();

        await match.Play("67");
        Assert.Equal("44567", await match.Moves());
        Assert.True(await match.Red.IsLoggedIn());
        Assert.Equal(["kept"], await match.Yellow.Reads(match.Path));
    }

    [Theory]
    [InlineData("link/games.db", "the database itself")]
    [InlineData("missing/copy.db", "Cannot write a backup")]
    public async Task A_backup_to_a_wrong_place_is_refused(string target, string cause)
    {
        await using var site = await Site.Start();
        Directory.CreateSymbolicLink(Path.Combine(site.DataDir, "link"), ".");

        Assert.Contains(cause, await RunCommand(site.DataDir, exitCode: 1, "backup", target, "--DataDir", "."));
    }

    [Fact]
    public async Task A_ban_hides_every_trace_of_an_account_until_it_is_lifted()
    {
        await using var site = await Site.Start();
        using var troll = new Client(site, "troll");
        using var visitor = new Client(site, "visitor");
        await troll.Say("/lobby", "rude as a guest");
        await troll.Register();
        var game = await troll.Create("/games?listed=true");
        await visitor.Join(game);
        await troll.Say("/lobby", "rude");
        await visitor.Say("/lobby", "polite");
        await site.Execute("insert into snake_bests select player_id, 'small', 'slow', 99, '', 0 from accounts");
        using var trollsPage = await troll.Watch("/lobby");
        using var lobby = await visitor.Watch("/lobby");

        async Task TracesAreShown(bool expected)
        {
            var page = await visitor.Open("/");
            Assert.Equal(expected, page.Messages.Contains("rude"));
            Assert.Equal(expected, page.Messages.Contains("rude as a guest"));
            Assert.Equal(expected, page.Has("#high-scores li"));
            Assert.Contains("polite", page.Messages);
        }

        await TracesAreShown(true);
        Assert.True((await visitor.Open("/")).Has($"#running-{game.Id()}"));

        await RunCommand(site.DataDir, exitCode: 0, "ban", "TROLL", "--DataDir", ".");
        await site.RunUntil(trollsPage.Ended);
        var removal = await lobby.Gets(one => one.Field("mode") == "remove", "a removal");
        // One selector for the guest that they were, and one for the account.
        Assert.Equal(2, removal.Field("selector").Split(',').Length);
        await TracesAreShown(false);
        Assert.False((await visitor.Open("/")).Has($"#running-{game.Id()}"));
        Assert.False(await troll.IsLoggedIn());
        var login = await troll.LogIn().Is(403);
        Assert.Contains("banned", login.Body);

        await RunCommand(site.DataDir, exitCode: 0, "unban", "troll", "--DataDir", ".");
        await troll.LogIn().Is(303);
        await TracesAreShown(true);
    }

    [Fact]
    public async Task A_guest_is_banned_by_nickname()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);

        var unknown = await RunCommand(site.DataDir, exitCode: 1, "ban", "nobody", "--DataDir", ".");
        var banned = await RunCommand(site.DataDir, exitCode: 0, "ban", "yellow", "--DataDir", ".");

        Assert.Contains("no player named", unknown);
        Assert.Contains("Banned the guest yellow", banned);
        await match.Yellow.Post($"{match.Path}/resign").Is(401);
    }

    [Fact]
    public async Task The_sweep_takes_only_what_was_left_behind()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "4");
        using var idle = new Client(site, "idle");
        using var green = new Client(site, "green");
        var waiting = await idle.Create();
        var snake = await green.Create("/snake?mode=solo");
        await green.Post($"{snake}/start");

        // The game that waited is deleted, and the round that stalled ends.
        await site.Restart(downtime: TimeSpan.FromDays(8));
        await Wait.Until(async () => await site.Count("games where status <> 'finished'") == 1);
        await Wait.Until(async () => await match.Red.Get(waiting).Status() == 404);
        Assert.Equal(4, await site.People());

        // The guest who has nothing left goes with their session.
        site.Advance(TimeSpan.FromDays(31));
        await Wait.Until(async () => await site.People() == 3);
        Assert.Equal(0, await site.Count("players where name = 'idle'"));
        Assert.Equal("4", await match.Moves());
    }
}
