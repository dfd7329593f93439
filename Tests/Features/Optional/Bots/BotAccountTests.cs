namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class BotAccountTests
{
    [Fact]
    public async Task A_bot_is_marked_wherever_its_name_shows()
    {
        await using var site = await Site.Start();
        using var bot = await NewBot(site, "robot");
        using var guest = new Client(site, "guest");
        var game = await bot.Create();
        await guest.Join(game);
        await bot.Say(game, "beep");

        var page = await guest.Open(game);

        Assert.Contains("bot", page.TextOf("#seat-0 .seat-note"));
        Assert.Equal("robot (bot)’s turn", page.TextOf("#announcement h1"));
        Assert.Equal("bot", page.TextOf("chat-message .name small"));
        Assert.Equal("robot (bot)", (await guest.Open("/players/robot")).TextOf("h1"));
        Assert.Contains("""{"name":"robot","bot":true}""", (await guest.Export(game)).Json);
    }

    [Fact]
    public async Task Bots_and_people_have_a_leaderboard_each()
    {
        await using var site = await Site.Start();
        using var bot = await NewBot(site, "robot");
        using var person = new Client(site, "person");
        await person.Register();
        var game = await bot.Create("/games?rated=true");
        await person.Join(game);
        await new Duel(bot, person, game).Play(Duel.RedWins);
        await site.Execute("update ratings set settled_until = rated_at + 1000000");

        Assert.Equal(["robot"], (await person.Open("/bots")).TextsOf(".leaders bdi"));
        Assert.Equal(["person"], (await person.Open("/leaderboard")).TextsOf(".leaders bdi"));
    }

    [Fact]
    public async Task Quick_match_keeps_bots_and_people_apart()
    {
        await using var site = await Site.Start();
        using var first = await NewBot(site, "first");
        using var second = await NewBot(site, "second");
        using var person = new Client(site, "person");

        var botsSeek = await first.Create("/games/match");
        var personsSeek = await person.Create("/games/match");

        Assert.NotEqual(botsSeek, personsSeek);
        Assert.Equal(botsSeek, await second.Create("/games/match"));
    }

    [Fact]
    public async Task The_lobby_lists_a_bot_that_is_online_and_it_can_be_invited_to_Snake()
    {
        await using var site = await Site.Start();
        using var bot = await NewBot(site, "robot");
        using var guest = new Client(site, "guest");
        using var own = await bot.Follow("/me");
        using var lobby = await guest.Watch("/lobby");
        await site.RunUntil(lobby.Shows("#online-bots", "robot"));
        Assert.True((await guest.Open("/players/robot")).Has("#snake-challenge"));

        var game = await guest.Create("/snake?opponent=robot");
        using var page = await guest.Watch(game);
        await own.Gets("\"kind\":\"snake\",\"status\":\"waiting\",\"invited\":true");
        await bot.Join(game);

        await site.RunUntilStatus(game, "countdown");
    }

    [Theory]
    [InlineData("", 403)]
    [InlineData("bots=true", 204)]
    public async Task A_bot_joins_a_tournament_only_if_its_organiser_says_so(string fields, int status)
    {
        await using var site = await Site.Start();
        using var bot = await NewBot(site, "robot");
        using var club = await Club.Gather(site, players: 0, fields);

        await bot.Post($"{club.Path}/join").Is(status);
    }

    static async Task<Client> NewBot(Site site, string name)
    {
        var bot = new Client(site, name);
        await bot.RegisterAsBot();
        return bot;
    }
}
