namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class QuickMatchTests
{
    const string Blitz = "/games/match?clock=3+2";

    [Fact]
    public async Task Two_hundred_people_arriving_at_once_make_a_hundred_games()
    {
        await using var site = await Site.Start();
        var people = Enumerable.Range(0, 200).Select(number => new Client(site, $"p{number}")).ToList();
        var games = await Task.WhenAll(people.Select(person => person.Create(Blitz)));
        people.ForEach(person => person.Dispose());

        Assert.All(games.CountBy(game => game), game => Assert.Equal(2, game.Value));
        Assert.Equal((100, 100), (await site.Count("games"), await site.Count("games where status = 'playing'")));
    }

    [Fact]
    public async Task It_never_pairs_you_with_yourself_other_terms_or_a_cancelled_seek_and_a_repeat_gets_the_first_answer()
    {
        await using var site = await Site.Start();
        using Client first = new(site, "first"), second = new(site, "second");
        var seek = await first.Create(Blitz);
        Assert.Equal(seek, await first.Create(Blitz));
        Assert.Contains("Meanwhile", (await first.Get(seek)).Body);
        Assert.NotEqual(seek, await second.Create("/games/match?clock=3+0"));

        (await first.Delete(seek)).Is(204);
        var next = await second.Create(Blitz);
        Assert.NotEqual(seek, next);
        Assert.Equal((next, next), (await first.Create($"{Blitz}&requestId=1"), await first.Create($"{Blitz}&requestId=1")));
        Assert.Equal(2, await site.Count("games"));
    }

    [Fact]
    public async Task Someone_who_is_gone_is_passed_over_and_is_paired_when_their_page_is_back()
    {
        await using var site = await Site.Start();
        using Client gone = new(site, "gone"), later = new(site, "later");
        var old = await gone.Create(Blitz);
        await site.Pass(11);
        var seek = await later.Create(Blitz);
        Assert.NotEqual(old, seek);

        Assert.Contains(seek, (await gone.Send(HttpMethod.Get, $"{old}/events", null, ("Datastar-Request", "true"))).Body);
        Assert.Equal(("playing", 404), ((string?)(await gone.Export(seek))["status"], (await gone.Get(old)).Status));
    }

    [Fact]
    public async Task The_nearest_rating_comes_first()
    {
        await using var site = await Site.Start();
        using Client far = new(site, "far"), near = new(site, "near"), seeker = new(site, "seeker");
        await Task.WhenAll(far.Register(), near.Register(), seeker.Register());
        await site.Execute("insert into ratings select id, case name when 'far' then 1500 when 'near' then 2000 else 1900 end, 60, 0.06, 0, 0 from players where kind = 'account'");

        var farSeek = await far.Create("/games/match?rated=true");
        await site.Pass(11);
        var nearSeek = await near.Create("/games/match?rated=true");
        using EventStream back = await far.Watch(farSeek), staying = await near.Watch(nearSeek);
        Assert.Equal(nearSeek, await seeker.Create("/games/match?rated=true"));
    }

    [Fact]
    public async Task The_lobby_shows_a_listed_game_move_by_move_and_never_an_unlisted_one()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        using var lobby = await visitor.Watch("/lobby");
        using Duel unlisted = await Duel.Start(site, "7"), listed = await Duel.Start(site, "4", "/games?listed=true");
        await lobby.Sees("After move 1, red in column 4");
        await listed.Play("3");
        await lobby.Sees("After move 2, yellow in column 3");
        Assert.DoesNotContain(lobby.Events, data => data.Contains(unlisted.Path));
    }
}
