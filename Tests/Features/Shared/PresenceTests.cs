namespace Games.Tests.Features;

public class PresenceTests
{
    [Fact]
    public async Task A_game_shows_who_is_here_away_or_gone()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var red = await match.Red.Watch(match.Path);

        await match.Yellow.Post("/me/away").Is(204);
        await site.RunUntil(red.Shows("#seat-1", "away · guest"));

        site.Advance(TimeSpan.FromMinutes(2));
        await red.Shows("#seat-1", "gone · guest");

        using var yellow = await match.Yellow.Watch(match.Path);
        await site.RunUntil(red.Shows("#seat-1", "here · guest"));
    }

    [Fact]
    public async Task A_spectator_with_two_tabs_is_one_person_watching()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var fan = new Client(site);
        await fan.Get("/");
        using var tab = await fan.Watch(match.Path);
        using var otherTab = await fan.Watch(match.Path);
        using var yellow = await match.Yellow.Watch(match.Path);

        using var red = await match.Red.Watch(match.Path);

        var game = await site.RunUntil(red.Shows("#watching"));
        Assert.Equal("1 watching", game.TextOf("#watching"));
    }
}
