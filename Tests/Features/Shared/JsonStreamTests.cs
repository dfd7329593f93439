namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public partial class JsonStreamTests
{
    [Fact]
    public async Task Each_audience_gets_its_own_export_at_once_and_after_each_change()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        using var spectator = new Client(site);
        using var yellow = await match.Yellow.Follow(match.Path);
        using var watching = await spectator.Follow(match.Path);
        await yellow.Gets("\"you\":1");

        await match.Red.Post($"{match.Path}/draw").Is(204);

        await yellow.Gets(
            """
            "you":1,"offers":[{"seat":0,"kind":"draw"}]
            """
        );
        await watching.Gets("\"you\":null,\"offers\":[{");
        Assert.Equal((await match.Yellow.Export(match.Path)).Json, yellow.Lines[^1]);
    }

    [Fact]
    public async Task A_late_reader_gets_the_clocks_of_now()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=1+0");
        using var early = await match.Red.Follow(match.Path);
        await early.Gets("[60000,60000]");

        await site.Pass(10);
        using var late = await match.Red.Follow(match.Path);

        await late.Gets("[50000,60000]");
    }

    [Fact]
    public async Task A_quiet_stream_gets_empty_lines_and_its_reader_stays_here()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var own = await match.Yellow.Follow("/me");
        await own.Gets("playing");

        await site.Pass(60);

        await site.RunUntil(() => own.Lines.Contains(""));
        var page = await match.Red.Open(match.Path);
        Assert.StartsWith("here", page.TextOf("#seat-1 .seat-note"));
    }

    [Fact]
    public async Task The_lobby_lists_an_open_game_and_its_own_stream_tells_of_its_deletion()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        using var script = new Client(site);
        using var lobby = await script.Follow("/lobby");

        var game = await host.Create("/snake?listed=true");
        await lobby.Gets(game);
        using var round = await script.Follow(game);
        await host.Delete(game).Is(204);

        await round.Gets("\"status\":\"deleted\"");
        await lobby.Gets("""{"games":[]}""");
    }

    [Fact]
    public async Task A_round_counts_down_and_ticks_to_the_same_end_as_its_export()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "green");
        var game = await player.Create("/snake?mode=solo&grid=small");
        using var round = await player.Follow(game);

        await player.Post($"{game}/start").Is(204);

        await site.RunUntil(round.Gets("\"you\":0,\"countdown\":1"));
        await site.RunUntil(round.Gets("\"status\":\"playing\""));
        await site.RunUntil(round.Gets("\"status\":\"finished\""));
        Assert.Equal((await player.Export(game)).Json, round.Lines[^1]);
        var inCountdown = round.Lines.Where(line => line.Contains("\"status\":\"countdown\""));
        Assert.All(inCountdown, line => Assert.Contains("\"countdown\":", line));
    }
}
