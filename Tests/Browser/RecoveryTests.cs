using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class RecoveryTests
{
    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")]
    public async Task Open_pages_catch_up_after_a_restart_without_a_reload(string signal)
    {
        Repository.NeedUnix();
        using var server = await ServerProcess.Start();
        await using var red = await Person.Arrive(server, "red");
        await using var yellow = await Person.Arrive(server, "yellow", await red.StartGame());
        await yellow.Join();
        await red.Drop(3);
        await yellow.Sees("Your turn");
        await red.Page.EvaluateAsync("window.neverReloaded = true");

        await ChildProcess.Signal(server.Process.Id, signal);
        await red.Sees("Not live");
        await server.Process.ExitCode();
        await server.Run();

        await yellow.Drop(4);
        await red.Sees("yellow played column 5");
        await red.Find("#connection").IsHidden();
        Assert.True(await red.Page.EvaluateAsync<bool>("window.neverReloaded"));
    }

    [Fact]
    public async Task A_page_recovers_from_a_502()
    {
        await using var site = await Site.StartInRealTime();
        using var relay = new Relay(site);
        using var match = await Duel.Start(site);
        await using var viewer = await Person.Arrive(relay, "viewer", match.Path);
        await viewer.Page.IsLive();

        relay.Break();
        await Wait.Until(() => relay.HasSentBadGateway);
        await viewer.Sees("Not live");
        await match.Play("1");
        relay.Mend();
        await viewer.Sees("played column 1");
    }

    [Fact]
    public async Task A_page_replaces_a_stream_that_has_silently_stalled()
    {
        await using var site = await Site.StartInRealTime();
        using var relay = new Relay(site);
        using var match = await Duel.Start(site);
        await using var viewer = await Person.Arrive(relay, "viewer", match.Path);
        await viewer.Page.IsLive();

        relay.Stall();
        await match.Play("2");

        await viewer.Sees("played column 2");
        await Wait.Until(() => site.Get<OpenStreams>().Count == 1);
    }

    [Fact]
    public async Task Nine_hidden_tabs_follow_a_game_on_one_shared_stream()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        await using var host = await Person.Arrive(site, "host");
        var game = await host.StartGame();

        List<IPage> tabs = [host.Page];
        while (tabs.Count < 10)
        {
            await tabs[^1].SetHidden(true);
            tabs.Add(await host.OpenTab(tabs.Count == 5 ? "/" : game));
            await tabs[^1].IsLive();
        }
        await Wait.Until(() => site.Get<OpenStreams>().Count == 2);

        await friend.Join(game);
        await tabs[0].HasTitle("● Your turn · Connect 4");
        await tabs[5].HasTitle("● Your turn · Games");
        await tabs[9].ClickAsync("#column-3");
        await tabs[8].HasTitle("friend’s turn · Connect 4");

        // Whichever tab led, another takes over.
        foreach (var tab in tabs[..8])
        {
            await tab.CloseAsync();
        }

        await friend.Drop(game, 3);
        await tabs[8].HasTitle("● Your turn · Connect 4");

        site.Advance(TimeSpan.FromHours(1));
        await tabs[8].SetHidden(false);
        await tabs[8].Locator("#board .disc").Number(2);
    }

    [Fact]
    public async Task A_page_reached_by_Back_is_live()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site);
        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        await viewer.Page.ClickAsync(".brand");
        await viewer.Sees("Play Connect 4 with a friend");
        await viewer.Page.GoBackAsync();
        await viewer.Page.IsLive();

        await match.Play("7");
        await viewer.Sees("played column 7");
    }

    [Fact]
    public async Task A_hidden_page_is_away_even_with_no_stream_until_it_is_closed()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await Person.Arrive(site, "red");
        await using var yellow = await Person.Arrive(site, "yellow", await red.StartGame());
        await yellow.Join();
        var seat = red.Find("#seat-1");

        await yellow.Page.RouteAsync("**/me/events*", route => route.AbortAsync());
        await yellow.Page.SetHidden(true);
        await seat.Says("away");

        await yellow.Page.SetHidden(false);
        await seat.Says("here");

        await yellow.Page.UnrouteAllAsync();
        await yellow.Page.CloseAsync(new() { RunBeforeUnload = true });
        await seat.Says("gone");
    }
}
