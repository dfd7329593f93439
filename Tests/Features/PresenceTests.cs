using System.Net;
using System.Net.Sockets;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Tests.Features;

public class PresenceTests
{
    [Fact]
    public async Task A_game_shows_who_is_here_away_or_gone_and_how_many_watch()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var fan = new Client(site);
        await fan.Get("/");
        using EventStream red = await match.Red.Watch(match.Path), tab = await fan.Watch(match.Path), otherTab = await fan.Watch(match.Path);
        await red.Sees(">1 watching");

        (await match.Yellow.Post("/me/away")).Is(204);
        await red.Sees("away · guest");
        site.Clock.Advance(TimeSpan.FromMinutes(2));
        await red.Sees("gone · guest");
        using var yellow = await match.Yellow.Watch(match.Path);
        Assert.Contains(">1 watching", await red.Sees("here · guest"));
    }

    [Fact]
    public async Task A_listed_game_is_offered_while_its_host_is_here_or_away_and_not_once_they_have_gone()
    {
        await using var site = await Site.Start();
        using Client host = new(site, "host"), visitor = new(site);
        var game = await host.Create("/games?listed=true");
        await host.Post("/me/away");
        site.Clock.Advance(TimeSpan.FromSeconds(60));
        await visitor.Get("/");
        using var lobby = await visitor.Watch("/lobby");
        await lobby.Sees(game);

        site.Clock.Advance(TimeSpan.FromSeconds(60));
        await lobby.Sees("Nobody is waiting to play Connect 4");
        Assert.Contains("1 person online", (await visitor.Get("/")).Body);
    }

    [Fact]
    public void A_reload_does_not_flicker_and_a_closed_tab_goes_even_if_its_reports_cross()
    {
        var clock = new TestClock();
        var notifier = new ChangeNotifier(new InProcessMessaging());
        using var presence = new Presence(notifier, clock);
        void Close(IDisposable stream)
        {
            stream.Dispose();
            presence.RecordReport("red", "tab", seq: 2, isHidden: false);
            presence.RecordReport("red", "tab", seq: 1, isHidden: true);
        }

        Close(presence.Enter("red", "lobby"));
        Assert.Equal(Whereabouts.Here, presence.Of("red"));
        Close(presence.Enter("red", "lobby"));
        clock.Advance(TimeSpan.FromSeconds(6));
        Assert.Equal((Whereabouts.Gone, 0, 0), (presence.Of("red"), presence.Online, presence.CountAt("lobby", [])));

        presence.RecordReport("red", "frozen tab", seq: 1, isHidden: true);
        Close(presence.Enter("red", "lobby"));
        clock.Advance(TimeSpan.FromSeconds(100));
        Assert.Equal(Whereabouts.Away, presence.Of("red"));
    }

    [Fact]
    public void A_thousand_arrivals_are_signalled_together()
    {
        var (clock, wakes) = (new TestClock(), 0);
        var notifier = new ChangeNotifier(new InProcessMessaging());
        using var presence = new Presence(notifier, clock);
        using var watch = notifier.Watch(Presence.Subject, () => Interlocked.Increment(ref wakes));

        for (var person = 0; person < 1000; person++) presence.Enter($"{person}", "lobby");
        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(1000, presence.Online);
        Assert.InRange(wakes, 1, 5);
    }

    [Fact]
    public void An_accepted_connection_gives_up_on_a_dead_link_after_forty_seconds()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "TCP_USER_TIMEOUT is Linux's.");
        using var listener = DeadLinks.Listen(new IPEndPoint(IPAddress.Loopback, 0));
        listener.Listen();
        using var client = new TcpClient("127.0.0.1", ((IPEndPoint)listener.LocalEndPoint!).Port);
        using var accepted = listener.Accept();

        var value = new byte[4];
        accepted.GetRawSocketOption(DeadLinks.Tcp, DeadLinks.UserTimeout, value);
        Assert.Equal(40_000, BitConverter.ToInt32(value));
    }
}
