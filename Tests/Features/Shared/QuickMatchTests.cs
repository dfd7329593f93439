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
        Assert.Equal(100, await site.Count("games"));
        Assert.Equal(100, await site.Count("games where status = 'playing'"));
    }

    [Fact]
    public async Task Nobody_is_paired_with_themselves()
    {
        await using var site = await Site.Start();
        using var seeker = new Client(site, "seeker");
        var seek = await seeker.Create(Blitz);

        Assert.Equal(seek, await seeker.Create(Blitz));

        await seeker.Finds(seek, "Finding an opponent", "Meanwhile");
    }

    [Fact]
    public async Task Seeks_on_other_terms_are_not_paired()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        var seek = await first.Create(Blitz);

        Assert.NotEqual(seek, await second.Create("/games/match?clock=3+0"));
    }

    [Fact]
    public async Task A_cancelled_seek_is_not_paired()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        var seek = await first.Create(Blitz);

        await first.Delete(seek).Is(204);

        Assert.NotEqual(seek, await second.Create(Blitz));
    }

    [Fact]
    public async Task A_repeated_request_gets_the_game_that_the_first_one_joined()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "first");
        using var second = new Client(site, "second");
        var seek = await first.Create(Blitz);

        Assert.Equal(seek, await second.Create($"{Blitz}&requestId=1"));
        Assert.Equal(seek, await second.Create($"{Blitz}&requestId=1"));

        Assert.Equal(1, await site.Count("games"));
    }

    [Fact]
    public async Task Someone_who_is_gone_is_passed_over_until_their_page_is_back()
    {
        await using var site = await Site.Start();
        using var gone = new Client(site, "gone");
        using var later = new Client(site, "later");
        var old = await gone.Create(Blitz);
        await site.Pass(11);
        var seek = await later.Create(Blitz);
        Assert.NotEqual(old, seek);

        var stream = await gone.Send(HttpMethod.Get, $"{old}/events", null, ("Datastar-Request", "true"));

        Assert.Equal(seek, stream.Event.Html.AttributeOf("page-redirect", "to"));
        Assert.Equal("playing", await gone.StatusOf(seek));
        await gone.Get(old).Is(404);
    }

    [Fact]
    public async Task The_nearest_rating_comes_first()
    {
        const string rated = "/games/match?rated=true";
        await using var site = await Site.Start();
        using var far = new Client(site, "far");
        using var near = new Client(site, "near");
        using var seeker = new Client(site, "seeker");
        await Task.WhenAll(far.Register(), near.Register(), seeker.Register());
        await site.Execute(
            """
            insert into ratings (player_id, kind, points, deviation, volatility, rated_at, settled_until)
            select id, 'connect4', case name when 'far' then 1500 when 'near' then 2000 else 1900 end, 60, 0.06, 0, 0
            from players where kind = 'account'
            """
        );

        var farSeek = await far.Create(rated);
        await site.Pass(11);
        var nearSeek = await near.Create(rated);
        using var farPage = await far.Watch(farSeek);
        using var nearPage = await near.Watch(nearSeek);

        Assert.Equal(nearSeek, await seeker.Create(rated));
    }

    [Fact]
    public async Task Starting_a_game_against_a_person_ends_your_seeks()
    {
        await using var site = await Site.Start();
        using var seeker = new Client(site, "seeker");
        using var friend = new Client(site, "friend");
        using var stranger = new Client(site, "stranger");
        var seek = await seeker.Create(Blitz);

        await seeker.Join(await friend.Create());

        Assert.NotEqual(seek, await stranger.Create(Blitz));
        await seeker.Get(seek).Is(404);
    }

    [Fact]
    public async Task Playing_the_computer_keeps_your_seeks()
    {
        await using var site = await Site.Start();
        using var seeker = new Client(site, "seeker");
        using var stranger = new Client(site, "stranger");
        var seek = await seeker.Create(Blitz);

        await seeker.Create("/games?computer=1");

        Assert.Equal(seek, await stranger.Create(Blitz));
    }

    [Fact]
    public async Task Quick_match_takes_a_listed_game_on_the_same_terms_but_no_unlisted_one()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var seeker = new Client(site, "seeker");
        await host.Create("/games?clock=3+2");
        var listed = await host.Create("/games?clock=3+2&listed=true");

        Assert.Equal(listed, await seeker.Create(Blitz));
    }
}
