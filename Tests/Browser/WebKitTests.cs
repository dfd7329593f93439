using System.Diagnostics;

namespace Games.Tests.Browser;

[Trait("Category", "WebKit")]
public partial class WebKitTests
{
    [Theory(Timeout = TimeLimits.SlowMs)]
    [InlineData("shared")]
    [InlineData("brotli")]
    [InlineData("none")]
    public async Task Every_move_and_message_shows_before_the_servers_clock_has_run_300_ms(string compression)
    {
        // The clock stands still, so no keep-alive can push a withheld frame through.
        await using var site = await Site.Start("--Streams:Compression", compression);
        using var match = await Duel.Start(site);
        using var witness = await match.Red.Watch(match.Path);
        var arriving = WebKit.Arrive(site, match.Path);
        await using var viewer = await site.RunUntil(arriving);

        foreach (var (ply, move) in "445566".Index())
        {
            await match.Play($"{move}");
            await witness.Shows($"game-sounds[moves='{"445566"[..(ply + 1)]}']");
            await ShowsWithin300Ms(site, () =>
                viewer.Has("#announcement", $"{(ply % 2 == 0 ? "red" : "yellow")} played")
            );

            await match.Red.Say(match.Path, $"message {ply}");
            await witness.Sees($"message {ply}");
            await ShowsWithin300Ms(site, () => viewer.Has("chat-message", $"message {ply}"));
        }
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Two_friends_play_Connect_4_and_chat()
    {
        await using var site = await Site.StartInRealTime();
        await using var red = await WebKit.Arrive(site, "/");
        await red.Enter("#nickname", "red");
        await red.Finds("#game.can-invite");
        var game = await red.Run("return location.pathname");
        await using var yellow = await WebKit.Arrive(site, (string)game!);
        await yellow.Enter("#nickname", "yellow");

        foreach (var (ply, move) in Duel.RedWins.Index())
        {
            var (mover, other) = ply % 2 == 0 ? (red, yellow) : (yellow, red);
            await mover.Finds("#announcement", "Your turn");
            var watch = Stopwatch.StartNew();
            await mover.Click($"#column-{move - '1'}");
            await other.Finds($"game-sounds[moves='{Duel.RedWins[..(ply + 1)]}']");
            Soak.Soak.Note($"Move {ply + 1} showed in WebKit after {watch.ElapsedMilliseconds} ms");
        }
        await yellow.Finds("#announcement", "red won");

        await yellow.Run("document.getElementById('chat-toggle').click()");
        await yellow.Enter("#chat-box", "good game");
        await red.Finds("chat-message", "good game");
    }

    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task Two_friends_play_Snake()
    {
        await using var site = await Site.StartInRealTime();
        using var host = new Client(site, "host");
        var game = await host.Create("/snake?start=host&speed=slow&grid=large");
        await using var friend = await WebKit.Arrive(site, game);
        await friend.Enter("#nickname", "friend");
        await friend.Finds("#game.seated #announcement", "host starts the round");

        await host.Post($"{game}/start").Is(204);
        await friend.Finds("#game.steering");
        await friend.PressKey("s");
        await friend.Finds("#announcement", "You hit the wall");

        var end = await host.Export(game);
        Assert.Equal("down", end.Snakes[1].Heading);
    }

    static Task ShowsWithin300Ms(Site site, Func<Task<bool>> isShown)
    {
        var steps = 0;
        return Wait.Until(() =>
        {
            steps++;
            site.Advance(TimeSpan.FromMilliseconds(steps <= 30 ? 10 : 0));
            return isShown();
        });
    }
}
