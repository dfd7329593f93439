namespace Games.Tests.Features;

public partial class BanTests
{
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
}
