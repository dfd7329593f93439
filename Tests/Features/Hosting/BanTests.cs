using System.Text.RegularExpressions;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public partial class BanTests
{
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
