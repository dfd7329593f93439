namespace Games.Tests.Features;

/// <summary>How friends get together for a round of Snake, and for the next one.</summary>
[Trait("Category", "Storage")]
public class GatheringTests
{
    const string HostStarts = "/snake?start=host&speed=fast";

    [Fact]
    public async Task With_start_host_a_round_waits_for_its_host_with_the_link_on_show()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: HostStarts);
        using var third = new Client(site, "third");

        site.Advance(TimeSpan.FromSeconds(30));
        await third.Join(match.Path);

        await match.HasResult("waiting");
        await match.Red.Post($"{match.Path}/start").Is(204);
        var page = await match.Red.Open(match.Path);
        Assert.True(page.Has("#game.can-invite"));
        await match.HasResult("countdown");
    }

    [Fact]
    public async Task Someone_on_the_page_takes_over_within_30_seconds_from_a_host_who_has_gone()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: HostStarts);
        using var page = await match.Yellow.Watch(match.Path);
        await match.Yellow.Post($"{match.Path}/start").Is(403);
        var goneAt = site.Clock.GetUtcNow();

        await site.RunFor(seconds: 14);
        await match.Yellow.Post($"{match.Path}/start").Is(403);
        await site.RunUntil(page.Shows("#start"));

        Assert.InRange((site.Clock.GetUtcNow() - goneAt).TotalSeconds, 15, 30);
        await match.Yellow.Post($"{match.Path}/start").Is(204);
    }

    [Fact]
    public async Task A_host_whose_page_is_only_hidden_stays_the_host()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: HostStarts);
        using var page = await match.Yellow.Watch(match.Path);
        await match.Red.Post("/me/away").Is(204);

        await site.RunFor(seconds: 30);

        await match.Red.Post($"{match.Path}/start").Is(204);
    }

    [Fact]
    public async Task An_unknown_start_is_refused()
    {
        await using var site = await Site.Start();
        using var host = new Client(site);

        await host.Post("/snake?nickname=host&start=soon").IsRefused(400, "auto or host");
    }

    [Fact]
    public async Task A_round_does_not_start_while_its_host_is_on_another_page()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create("/snake");
        using var lobby = await host.Watch("/lobby");

        await friend.Join(game);

        await lobby.Shows("#notices", "Your game of Snake is waiting for you");
        Assert.Equal("waiting", await friend.StatusOf(game));
    }

    [Fact]
    public async Task A_long_countdown_is_called_off_when_the_host_wanders_off()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/snake");
        await match.HasResult("countdown");

        using var lobby = await match.Red.Watch("/lobby");

        await site.RunUntilStatus(match.Path, "waiting");
    }

    [Fact]
    public async Task Nobody_moves_or_changes_number_as_others_join_or_leave_a_countdown()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/snake?speed=fast");
        using var third = new Client(site, "third");
        var shown = await match.Export();

        await third.Join(match.Path);
        var withThird = await match.Export();
        await match.Yellow.Post($"{match.Path}/leave").Is(204);
        site.Advance(Rounds.LongCountdown);
        await site.RunUntilStatus(match.Path, "finished");
        await site.Restart();

        var start = await third.Export(match.Path, tick: 0);
        Assert.Equal(shown.Snakes[1].Body, withThird.Snakes[1].Body);
        Assert.Equal(shown.Snakes[0].Body, start.Snakes[0].Body);
        Assert.Equal(withThird.Snakes[2].Body, start.Snakes[1].Body);
        var page = await third.Open(match.Path);
        Assert.Contains("third", page.TextOf("#snakes .seat-2"));
    }

    [Fact]
    public async Task A_rematch_waits_for_whoever_is_still_here_and_names_them()
    {
        await using var site = await Site.Start();
        using var third = new Client(site, "third");
        using var match = await PlayRoundThatThirdWins(site, third);
        using var lingering = await third.Watch(match.Path);

        var next = await match.Red.Rematch(match.Path);
        await match.Yellow.Rematch(match.Path);

        await match.Red.Finds(next, "Waiting for third.");
        await third.Rematch(match.Path);
        Assert.Equal("countdown", await third.StatusOf(next));
    }

    [Fact]
    public async Task A_rematch_goes_ahead_once_the_missing_player_has_gone()
    {
        await using var site = await Site.Start();
        using var third = new Client(site, "third");
        using var match = await PlayRoundThatThirdWins(site, third);
        await third.Say(match.Path, "bye");
        var next = await match.Red.Rematch(match.Path);
        using var host = await match.Red.Watch(next);
        await match.Yellow.Rematch(match.Path);
        Assert.Equal("waiting", await match.Red.StatusOf(next));

        site.Advance(TimeSpan.FromSeconds(11));

        var countdown = await site.RunUntilStatus(next, "countdown");
        Assert.Equal(["red", "yellow"], countdown.Snakes.Select(snake => snake.Name));
    }

    [Fact]
    public async Task Someone_who_skips_a_round_keeps_their_wins()
    {
        await using var site = await Site.Start();
        using var third = new Client(site, "third");
        using var match = await PlayRoundThatThirdWins(site, third);
        var skipped = await StartRematchWithout(site, match, third);
        await site.RunUntilStatus(skipped, "finished");

        var next = await match.Red.Rematch(skipped);
        await third.Join(next);

        var page = await third.Open(next);
        Assert.Contains("1 win", page.TextOf(".seats li:contains('third')"));
    }

    [Fact]
    public async Task Someone_dropped_from_a_rematch_writes_where_they_read()
    {
        await using var site = await Site.Start();
        using var third = new Client(site, "third");
        using var match = await PlayRoundThatThirdWins(site, third);
        var next = await StartRematchWithout(site, match, third);

        await third.Say(match.Path, "turn left");

        Assert.Empty(await match.Red.Reads(next));
        var page = await third.Open(match.Path);
        Assert.Equal("turn left", page.TextOf("#spectators-log chat-message > p"));
        Assert.Equal("spectators", page.AttributeOf("#chat-access", "own-room"));
    }

    [Fact]
    public async Task Before_the_start_everyone_on_the_page_shares_one_chat()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await host.Create(HostStarts);

        await friend.Say(game, "shall I join?");

        Assert.Equal(["shall I join?"], await host.Reads(game));
    }

    static async Task<Duel> PlayRoundThatThirdWins(Site site, Client third)
    {
        var match = await Duel.Start(site, route: HostStarts);
        await third.Join(match.Path);
        await match.Red.Post($"{match.Path}/start").Is(204);
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntilStatus(match.Path, "playing");
        await match.Red.Post($"{match.Path}/leave").Is(204);
        await match.Yellow.Post($"{match.Path}/leave").Is(204);
        await site.RunUntilStatus(match.Path, "finished");
        return match;
    }

    static async Task<string> StartRematchWithout(Site site, Duel match, Client third)
    {
        var next = await match.Red.Rematch(match.Path);
        await third.Delete(next).Is(204);
        await match.Red.Finds(next, "third declined the rematch");
        await match.Yellow.Rematch(match.Path);
        site.Advance(Rounds.LongCountdown);
        await site.RunUntilStatus(next, "playing");
        return next;
    }

    [Fact]
    public async Task The_host_sees_who_has_wandered_off_before_the_start()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, route: "/snake?start=host");

        using var lobby = await match.Yellow.Watch("/lobby");

        await match.Red.Finds(match.Path, "on another page");
    }
}
