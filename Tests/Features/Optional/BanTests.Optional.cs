namespace Games.Tests.Features;

public partial class BanTests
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
        await Wait.Until(async () => await rated.Yellow.StatusOf(rated.Path) == "finished");
        await rated.HasResult("finished", winner: 1, "resign");
        await moderator.Get(challenge).Is(404);
        await moderator.Get(seek).Is(404);
        await rated.Yellow.Post($"{rated.Path}/rematch").IsRefused(409, "banned");
        Assert.Equal(0, await site.Count("reports"));
    }
}
