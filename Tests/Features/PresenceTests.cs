using System.Net;
using System.Net.Sockets;
using Games.Db;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;
using Microsoft.Extensions.Time.Testing;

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

    [Fact]
    public void A_reload_does_not_flicker()
    {
        using var presence = NewPresence(new FakeTimeProvider());

        Close(presence, presence.Enter("red", "lobby"));

        Assert.Equal(Whereabouts.Here, presence.Of("red"));
    }

    [Fact]
    public void A_closed_tab_goes_even_if_its_reports_cross()
    {
        var clock = new FakeTimeProvider();
        using var presence = NewPresence(clock);

        Close(presence, presence.Enter("red", "lobby"));
        clock.Advance(TimeSpan.FromSeconds(6));

        Assert.Equal(Whereabouts.Gone, presence.Of("red"));
        Assert.Equal(0, presence.Online);
        Assert.Equal(0, presence.CountAt("lobby", []));
    }

    [Fact]
    public void Closing_one_tab_leaves_a_hidden_one_away()
    {
        var clock = new FakeTimeProvider();
        using var presence = NewPresence(clock);
        presence.RecordReport("red", "frozen tab", seq: 1, isHidden: true);

        Close(presence, presence.Enter("red", "lobby"));
        clock.Advance(TimeSpan.FromSeconds(100));

        Assert.Equal(Whereabouts.Away, presence.Of("red"));
    }

    [Fact]
    public void A_thousand_arrivals_are_one_notification()
    {
        var clock = new FakeTimeProvider();
        var notifier = new ChangeNotifier(new InProcessMessaging());
        using var presence = new Presence(notifier, new SteadyClock(clock));
        var wakes = 0;
        using var watch = notifier.Watch(Presence.Subject, () => Interlocked.Increment(ref wakes));

        for (var person = 0; person < 1000; person++)
        {
            presence.Enter($"{person}", "lobby");
        }

        clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(1000, presence.Online);
        Assert.Equal(1, wakes);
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

    static Presence NewPresence(TimeProvider clock) =>
        new(new ChangeNotifier(new InProcessMessaging()), new SteadyClock(clock));

    /// <summary>A tab that closes is hidden first. Here its two reports arrive in the wrong order.</summary>
    static void Close(Presence presence, IDisposable stream)
    {
        stream.Dispose();
        presence.RecordReport("red", "tab", seq: 2, isHidden: false);
        presence.RecordReport("red", "tab", seq: 1, isHidden: true);
    }
}
