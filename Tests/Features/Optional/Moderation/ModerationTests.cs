namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class ModerationTests
{
    [Fact]
    public async Task A_ban_hits_exactly_one_of_two_namesakes_and_takes_their_name_off_open_pages()
    {
        await using var site = await Site.Start();
        using var moderator = await NewModerator(site);
        using var rude = new Client(site, "Sam");
        using var polite = new Client(site, "Sam");
        var game = await rude.Create();
        await polite.Join(game);
        using var page = await polite.Watch(game);
        var player = await FlagOf(polite, game, "#seat-0");

        await moderator.Post($"{player}/ban").Is(303);

        await site.RunUntil(page.Shows("#seat-0", "Banned player"));
        await rude.Post($"{game}/drop?col=0").Is(401);
        await polite.Say(game, "still here");
        await moderator.Post($"{player}/unban").Is(303);
        await site.RunUntil(page.Shows("#seat-0", "Sam"));
    }

    [Fact]
    public async Task A_forced_name_shows_at_once_and_cannot_be_changed_back()
    {
        await using var site = await Site.Start();
        using var moderator = await NewModerator(site);
        using var match = await Duel.Start(site);
        using var page = await match.Yellow.Watch(match.Path);
        var player = await FlagOf(match.Yellow, match.Path, "#seat-0");

        await moderator.Post($"{player}/rename?name=Polite").Is(303);

        await page.Shows("#seat-0", "Polite");
        var next = await match.Red.Export(await match.Red.Create());
        Assert.Equal("Polite", next.Players[0].Name);
        await match.Red.Register("red").Is(400);
    }

    [Fact]
    public async Task A_renamed_account_logs_in_by_either_name_and_nobody_gets_the_old_one()
    {
        await using var site = await Site.Start();
        using var moderator = await NewModerator(site);
        using var owner = new Client(site, "rude");
        await owner.Register();
        var player = await FlagOf(moderator, "/players/rude", "main");

        await moderator.Post($"{player}/rename?name=moderator").IsRefused(400, "taken");
        await moderator.Post($"{player}/rename?name=Polite").Is(303);

        await owner.LogIn("rude").Is(303);
        await owner.LogIn("polite").Is(303);
        await owner.Open("/players/Polite");
        await owner.Register("rude").Is(400);
    }

    [Fact]
    public async Task A_reported_message_is_listed_until_it_is_deleted_and_the_log_says_by_whom()
    {
        await using var site = await Site.Start();
        using var moderator = await NewModerator(site);
        using var troll = new Client(site, "troll");
        using var reader = new Client(site);
        await troll.Say("/lobby", "rude");
        await troll.Say("/lobby", "fine");
        var flag = await FlagOf(reader, "/", "#lobby-1");
        using var anyPage = await moderator.Watch("/site");

        await reader.Post(flag.Replace("?", "/report?")).Is(303);
        await reader.Post(flag.Replace("?", "/delete?")).Is(401);
        await anyPage.Shows("#notices", "A report waits");
        await moderator.Finds("/moderation", "A message by troll", "rude");
        await moderator.Post(flag.Replace("?", "/delete?")).Is(303);

        Assert.Equal(["fine"], await reader.Reads("/"));
        await moderator.Finds("/moderation", "Nothing is reported", "moderator deleted a message by troll");
    }

    [Fact]
    public async Task A_moderator_sees_and_can_end_the_names_that_an_organiser_gave()
    {
        await using var site = await Site.Start();
        using var moderator = await NewModerator(site);
        using var club = await Club.Gather(site, players: 1);
        var entrant = (await club.Export()).Row("p1").Id;
        await club.Organiser.Post($"{club.Path}/rename", new { player = entrant, name = "Turnip" }).Is(204);
        var player = await FlagOf(moderator, club.Path, "#standings");
        var organiser = await FlagOf(moderator, club.Path, "#organiser");
        await moderator.Finds(player, "Turnip");
        await moderator.Finds(organiser, "Club");

        await moderator.Post($"{player}/rename?name=Polite").Is(303);
        await moderator.Post($"{organiser}/ban").Is(303);

        var page = await moderator.Open(club.Path);
        Assert.Equal("Polite", page.TextOf("#standings bdi"));
        Assert.Equal("A tournament", page.TextOf("h1"));
    }

    [Fact]
    public async Task The_role_can_be_taken_away()
    {
        await using var site = await Site.Start();
        using var moderator = await NewModerator(site);

        await ServerProcess.RunCommand(site.DataDir, exitCode: 0, ["unmoderator", "moderator", .. site.Flags]);

        await moderator.Get("/moderation").IsRefused(403, "moderator");
    }

    internal static async Task<Client> NewModerator(Site site)
    {
        var moderator = new Client(site, "moderator");
        await moderator.Register();
        await site.Execute("insert into moderators select player_id from accounts where name_key = 'MODERATOR'");
        return moderator;
    }

    internal static async Task<string> FlagOf(Client reader, string path, string place)
    {
        var page = await reader.Open(path);
        return page.AttributeOf($"{place} .flag", "href")!;
    }
}
