using System.Text.RegularExpressions;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class BanTests
{
    [Fact]
    public async Task A_ban_ends_games_as_leaving_does_and_withdraws_challenges_seeks_and_reports()
    {
        await using var site = await Site.Start();
        using var moderator = await ModerationTests.NewModerator(site);
        using var rated = await Duel.StartRated(site, "44");
        var challenge = await rated.Red.Create("/games?opponent=moderator");
        var seek = await rated.Red.Create("/games/match");
        await rated.Red.Post($"{await ModerationTests.FlagOf(rated.Red, rated.Path, "#seat-1")}/report").Is(303);

        await site.Command("ban", "red");

        await moderator.Finds("/moderation", "Nothing is reported");
        await site.RunUntil(async () => await site.Count("games where status <> 'finished'") == 0);
        await rated.HasResult("finished", winner: 1, "resign");
        await moderator.Get(challenge).Is(404);
        await moderator.Get(seek).Is(404);
        await rated.Yellow.Post($"{rated.Path}/rematch").IsRefused(409, "banned");
        Assert.Equal(0, await site.Count("reports"));
    }

    [Fact]
    public async Task A_name_that_several_players_have_bans_nobody_and_lists_their_ids()
    {
        await using var site = await Site.Start();
        using var first = new Client(site, "Sam");
        using var second = new Client(site, "sam");
        await first.Create();
        await second.Create();

        var output = await ServerProcess.RunCommand(site.DataDir, exitCode: 1, ["ban", "Sam", .. site.Flags]);

        Assert.Equal(0, await site.Count("players where banned"));
        Assert.Contains("the guest sam", output);
        await site.Command("ban", Regex.Match(output, @"(\w+)  the guest Sam").Groups[1].Value);
        await first.Post("/games").IsRefused(401, "banned");
        await second.Post("/games").Is(303);
        Assert.Contains("Unbanned the guest Sam", await site.Command("unban", "sam"));
    }

    [Fact]
    public async Task A_banned_guest_is_told_and_gets_back_who_they_were()
    {
        await using var site = await Site.Start();
        using var club = await Club.Gather(site, players: 0);
        await site.Command("ban", "organiser");

        await club.Organiser.Finds("/", "You are banned");
        await club.Organiser.Post($"{club.Path}/start").IsRefused(401, "You are banned");
        await club.Organiser.Post("/games?nickname=Another").IsRefused(401, "You are banned");
        await club.Organiser.Register("another").Is(401);
        using var page = await club.Organiser.Watch("/lobby");
        await site.RunUntil(page.Gets(one => one.Field("mode") == "remove", "the removal of their messages"));

        await site.Command("unban", "organiser");

        await site.RunUntil(page.Ended);
        await club.Start();
    }

    [Fact]
    public async Task A_banned_accounts_browser_and_token_are_told()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        await owner.Register();
        var (_, program) = await owner.NewToken();

        await site.Command("ban", "owner");

        await owner.Finds("/", "You are banned");
        await program.Get("/me/events").IsRefused(401, "You are banned");
    }

    [Theory]
    [InlineData("/register")]
    [InlineData("/logout")]
    public async Task An_old_guests_lobby_messages_outlast_their_session(string way)
    {
        await using var site = await Site.Start();
        using var guest = new Client(site, "guest");
        using var idle = new Client(site, "idle");
        await guest.Say("/lobby", "hello");
        await idle.Delete(await idle.Create()).Is(204);
        await site.Execute("update players set created_at = 0");
        await site.Execute("delete from sessions where player_id in (select id from players where name = 'idle')");
        await guest
            .Form(way, ("username", "member"), ("password", Client.Password), ("confirm", Client.Password))
            .Is(303);

        await site.Restart();

        await Wait.Until(async () => await site.Count("players where name = 'idle'") == 0);
        Assert.Equal(["hello"], await guest.Reads("/"));
    }
}
