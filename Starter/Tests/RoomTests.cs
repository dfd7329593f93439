namespace LiveApp.Tests;

public class RoomTests
{
    [Fact]
    public async Task A_vote_is_hidden_until_it_is_revealed()
    {
        await using var site = await Site.Start<Program>();
        using var host = new Client(site);
        using var guest = new Client(site);
        var room = await host.Post("/rooms", new { nickname = "Host" }).Location();
        using var screen = await host.Watch(room);

        await guest.Post($"{room}/join", new { nickname = "Guest" }).Is(204);
        await guest.Post($"{room}/vote", new { points = 13 }).Is(204);
        var hidden = await screen.Shows(".voted");
        await host.Post($"{room}/reveal").Is(204);

        Assert.DoesNotContain("13", hidden.TextOf("#seats"));
        await screen.Shows("#seats", "13");
    }
}
