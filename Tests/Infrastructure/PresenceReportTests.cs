using Dapper;

namespace Games.Tests.Infrastructure;

public class PresenceReportTests
{
    [Fact]
    public async Task A_reload_does_not_flicker()
    {
        await using var site = await Site.Start();
        using var red = new Client(site);
        var id = await Register(site, red);

        await OpenAndCloseATab(site, red, id);

        Assert.Equal(Whereabouts.Here, site.Get<Presence>().Of(id));
    }

    [Fact]
    public async Task A_closed_tab_goes_even_if_its_reports_cross()
    {
        await using var site = await Site.Start();
        using var red = new Client(site);
        var id = await Register(site, red);
        var presence = site.Get<Presence>();

        await OpenAndCloseATab(site, red, id);
        site.Advance(TimeSpan.FromSeconds(6));

        Assert.Equal(Whereabouts.Gone, presence.Of(id));
        Assert.Equal(0, presence.Online);
        Assert.Equal(0, presence.CountAt("lobby", []));
    }

    [Fact]
    public async Task Closing_one_tab_leaves_a_hidden_one_away()
    {
        await using var site = await Site.Start();
        using var red = new Client(site);
        var id = await Register(site, red);
        await red.Post("/me/away?page=frozen&seq=1").Is(204);

        await OpenAndCloseATab(site, red, id);
        site.Advance(TimeSpan.FromSeconds(100));

        Assert.Equal(Whereabouts.Away, site.Get<Presence>().Of(id));
    }

    [Fact]
    public async Task A_thousand_arrivals_are_one_notification()
    {
        await using var site = await Site.Start();
        var presence = site.Get<Presence>();
        var wakes = 0;
        using var watch = site.Get<ChangeNotifier>().Watch(Presence.Subject, () => Interlocked.Increment(ref wakes));

        for (var person = 0; person < 1000; person++)
        {
            presence.Enter($"{person}", "lobby");
        }

        site.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(1000, presence.Online);
        Assert.Equal(1, wakes);
    }

    static async Task<string> Register(Site site, Client client)
    {
        await client.Register().Is(303);

        // Registering counts as being here for a while.
        site.Advance(TimeSpan.FromMinutes(10));
        return await site.Get<Database>()
            .Read(db => db.QuerySingle<string>("select id from players where kind = 'account'"));
    }

    /// <summary>A tab that closes is hidden first. Here its two reports arrive in the wrong order.</summary>
    static async Task OpenAndCloseATab(Site site, Client client, string playerId)
    {
        site.Get<Presence>().Enter(playerId, "lobby").Dispose();
        await client.Post("/me/away?page=tab&seq=2&over=true").Is(204);
        await client.Post("/me/away?page=tab&seq=1").Is(204);
    }
}
