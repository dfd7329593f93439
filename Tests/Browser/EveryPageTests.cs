namespace Games.Tests.Browser;

public partial class EveryPageTests
{
    // 640 by 360 is a laptop's screen at 200%.

    [Fact]
    public async Task A_first_visit_loads_at_most_100_KB()
    {
        await using var site = await Site.StartInRealTime();
        await using var visitor = await Person.Arrive(site, "visitor");
        await visitor.Page.IsLive();

        const string sumOfSizes = "performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)";
        var bytes = await visitor.Page.EvaluateAsync<int>(sumOfSizes);

        Soak.Soak.Note($"A first visit loads {bytes} bytes");
        Assert.InRange(bytes, 20_000, 100_000);
    }

    [Fact]
    public async Task The_manifests_icons_are_there()
    {
        await using var site = await Site.StartInRealTime();
        using var phone = new Client(site);
        var lobby = await phone.Open("/");

        var manifest = await phone.Get(lobby.AttributeOf("[rel=manifest]", "href")!).Is(200);

        var icons = manifest.Json["icons"]!.AsArray();
        Assert.NotEmpty(icons);
        foreach (var icon in icons)
        {
            var image = await phone.Get((string)icon!["src"]!).Is(200);
            Assert.Equal("image/png", image.Header("Content-Type"));
        }
    }

    [Fact]
    public async Task An_invite_link_has_a_preview_for_chat_apps()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "Zoë <3");
        using var app = new Client(site);

        var page = await app.Open(await host.Create("/games?clock=3+2"));

        Assert.Equal("Zoë <3 invites you to Connect 4 3+2", page.AttributeOf("[property='og:title']", "content"));
        Assert.StartsWith($"{site.Url}assets/icon-512", page.AttributeOf("[property='og:image']", "content"));
    }
}
