using Games.Turns;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class TimeJumpTests
{
    public static TheoryData<int> Minutes => [-10, 10];

    [Theory]
    [MemberData(nameof(Minutes))]
    public async Task A_running_clock_goes_on_and_falls_when_the_machines_clock_is_set(int minutes)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=1+0");
        await site.Pass(20);

        site.ClockSetBy = TimeSpan.FromMinutes(minutes);
        await site.Pass(10);

        var export = await match.Export();
        Assert.Equal([30_000, 60_000], export.ClockMs!);
        await site.Pass(32);
        await site.RunUntilStatus(match.Path, "finished");
    }

    [Fact]
    public async Task A_flag_falls_though_the_clock_was_set_back_while_the_server_was_down()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=1+0");
        await site.Pass(20);

        await site.Restart(downtime: TimeSpan.FromMinutes(-10));
        await site.Pass(30);

        var export = await match.Export();
        // Where the database is shared, so short a gap in its record is no outage, and earns no grace.
        Assert.Equal(Postgres.IsWanted ? 10_000 : 20_000, export.ClockMs![0]);
        await site.Pass(22);
        await site.RunUntilStatus(match.Path, "finished");
    }

    [Theory]
    [MemberData(nameof(Minutes))]
    public async Task A_countdown_keeps_its_length_when_the_machines_clock_is_set(int minutes)
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var game = await green.Create("/snake?mode=solo");
        using var stream = await green.Watch(game);
        await green.Post($"{game}/start").Is(204);

        site.ClockSetBy = TimeSpan.FromMinutes(minutes);

        await site.RunUntil(stream.Shows("#count-2"));
        await site.RunUntil(stream.Shows("#announcement h1", "Score"));
    }

    [Theory]
    [MemberData(nameof(Minutes))]
    public async Task Leaving_takes_as_long_as_ever_when_the_machines_clock_is_set(int minutes)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=10+0");

        site.ClockSetBy = TimeSpan.FromMinutes(minutes);
        await site.Pass(5);
        await match.Red.Post($"{match.Path}/claim").IsRefused(409, "not been gone");
        await site.Pass(50);

        await match.Red.Post($"{match.Path}/claim").Is(204);
    }

    [Fact]
    public async Task An_outage_is_one_row_and_neither_reads_nor_writes_any_game()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=1+0");
        var revision = await site.Get<Database>().Read(db => db.FindGame(match.Id)!.Revision);

        await site.Restart(downtime: TimeSpan.FromHours(1));
        await site.Restart(downtime: TimeSpan.FromHours(1));
        await site.Pass(5);

        Assert.Equal(2, await site.Count("outages"));
        Assert.Equal(1, await site.Count($"games where revision = {revision}"));
        Assert.Equal(0, site.Get<Store<TurnGame>>().Loads);
    }

    [Fact]
    public async Task After_an_outage_a_flag_falls_on_time_with_nobody_looking()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44", "/games?clock=1+0");
        await site.Restart(downtime: TimeSpan.FromHours(1));

        await site.Pass(69);
        await site.RunUntil(() => site.Get<Store<TurnGame>>().Loads > 0);
        Assert.Equal(0, await site.Count("games where status = 'finished'"));
        await site.Pass(3);

        await Wait.Until(async () => await site.Count("games where status = 'finished'") == 1);
    }
}
