namespace Games.Tests.Browser;

/// <summary>Friends stay together from game to game, and can tell each other apart.</summary>
public class FriendsTests
{
    [Fact]
    public async Task The_first_link_leads_to_the_current_table_where_Start_names_who_is_left_out()
    {
        await using var site = await Site.StartInRealTime();
        using var slow = new Client(site, "slow");
        await using var host = await Person.Arrive(site, "host", "/?tab=snake");
        await host.Page.SelectOptionAsync("[name=grid]", "small");
        await host.Page.SelectOptionAsync("[name=speed]", "fast");
        var first = await host.StartGame();
        await slow.Join(first);
        using var slowsPage = await slow.Watch("/lobby");
        await host.Presses("Start");
        await host.Sees("Get ready");
        site.Advance(Rounds.ShortCountdown);
        await host.Find("#rematch").IsShown();
        await host.Presses("Rematch");
        await host.Page.WaitForURLAsync(url => !url.Contains(first));

        await using var late = await Person.Arrive(site, "late", first);
        await late.Join();

        Assert.Equal(host.Page.Url, late.Page.Url);
        await host.Find("#start").Says("Start without slow");
    }

    [Fact]
    public async Task A_spectator_is_offered_a_rematch_only_once_it_has_begun()
    {
        await using var site = await Site.StartInRealTime();
        using var match = await Duel.Start(site, Duel.RedWins);
        await match.Red.Rematch(match.Path);
        await using var viewer = await Person.Arrive(site, "viewer", match.Path);
        await viewer.Page.IsLive();
        await viewer.Find("#next").Number(0);

        await match.Yellow.Rematch(match.Path);

        await viewer.Find("#next").Says("Watch the rematch");
    }

    [Fact]
    public async Task Two_guests_of_one_name_are_told_apart()
    {
        await using var site = await Site.StartInRealTime();
        using var first = new Client(site, "Sam");
        using var second = new Client(site, "Sam");
        var game = await first.Create();
        await second.Join(game);
        await second.Post($"{game}/resign").Is(204);

        await using var viewer = await Person.Arrive(site, "viewer", game);

        await viewer.Find("#announcement").Says("Sam won");
        await viewer.Find("#announcement").Says("Sam (2) resigned");
    }

    [Fact]
    public async Task A_long_run_of_messages_names_its_author_again()
    {
        await using var site = await Site.StartInRealTime();
        using var talker = new Client(site, "talker");
        for (var number = 1; number <= 5; number++)
        {
            await talker.Say("/lobby", $"m{number}");
        }

        await using var reader = await Person.Arrive(site, "reader");

        await reader.Find("chat-message:not(.follows) > p").SayExactly(["m1", "m4"]);
    }

    [Fact]
    public async Task A_snake_keeps_its_number_and_colour_when_someone_before_it_leaves()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        using var leaver = new Client(site, "leaver");
        var game = await host.Create("/snake?start=host");
        await leaver.Join(game);
        await using var third = await Person.Arrive(site, "third", game);
        await third.Join();
        await third.Say("hello");

        await leaver.Post($"{game}/leave").Is(204);
        await host.Post($"{game}/start").Is(204);

        await third.Sees("You are snake 3");
        await third.Find("#seat-2").Says("third");
        await third.Find("#arena .seat-2").First.IsShown();
        await third.Find("#players-log .seat-2").First.IsShown();
    }

    [Fact]
    public async Task High_scores_mark_your_row_or_say_your_place_below_them()
    {
        await using var site = await Site.StartInRealTime();
        await using var green = await Person.Arrive(site, "green", "/?tab=snake");
        await green.StartGame();
        await AddScore(site, "green", 5);
        await green.Page.ClickAsync(".brand");
        await green.Find(".ranking .own:visible").Says("green");

        for (var rival = 0; rival < 10; rival++)
        {
            using var client = new Client(site, $"rival{rival}");
            await client.Create();
            await AddScore(site, client.Name, 9);
        }
        await green.Page.ReloadAsync();

        await green.Sees("Your best, 5, is 11th.");
    }

    static Task AddScore(Site site, string name, int score) =>
        site.Execute(
            $"insert into snake_bests select id, 'medium', 'normal', {score}, '', 0 from players where name = '{name}'"
        );
}
