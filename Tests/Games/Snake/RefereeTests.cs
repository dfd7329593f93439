using Games.Db;
using Games.Snake;
using Games.Snake.Live;
using Microsoft.Extensions.Logging.Abstractions;

namespace Games.Tests.Snake;

/// <summary>These call the referee with times of their own, in place of the scheduler.</summary>
public class RefereeTests
{
    [Fact]
    public async Task Late_calls_cause_no_drift_a_pause_no_leap_and_a_stuck_disk_no_delay()
    {
        await using var site = await Site.Start();
        var referee = await Begin(site);
        using var unstuck = new ManualResetEventSlim();
        var stuck = site.Get<Database>().Write(_ => unstuck.Wait(Wait.Patience));

        long now = 1_000_000;
        while (now < 1_004_000) now = referee.Run(now)!.Value + 30;
        Assert.Equal(28, referee.Round.Shown.Ticks);

        referee.Run(now + 60_000);
        referee.Run(now + 60_100);
        Assert.Equal(29, referee.Round.Shown.Ticks);
        unstuck.Set();
        await stuck;
    }

    [Fact]
    public async Task A_round_pauses_while_saves_fail_and_its_result_is_shown_only_once_committed()
    {
        await using var site = await Site.Start();
        var (referee, now) = (await Begin(site), 1_000_000L);
        Task RunUntil(Func<bool> condition) => Wait.Until(() => referee.Run(now += 100) is null || condition());
        const string breakDisk = "create trigger broken before update on snake_games begin select raise(abort, 'disk trouble'); end";

        await site.Execute(breakDisk);
        await RunUntil(() => referee.IsPaused);
        var (ticks, pausedAt) = (referee.Round.Shown.Ticks, now);
        await RunUntil(() => now > pausedAt + 3_000);
        Assert.Equal(ticks, referee.Round.Shown.Ticks);

        await site.Execute("drop trigger broken");
        await RunUntil(() => referee.Countdown == 3);
        await site.Execute(breakDisk.Replace("on snake_games", "on games when new.status = 'finished'"));
        await RunUntil(() => referee.IsPaused);
        Assert.True(referee.Round.Shown.Snakes[0].IsAlive);
        Assert.Equal(0, await site.Count("games where status = 'finished'"));

        await site.Execute("drop trigger broken");
        await RunUntil(() => false);
        Assert.False(referee.Round.Game.Arena.Snakes[0].IsAlive);
        Assert.Equal(1, await site.Count("games where status = 'finished'"));
    }

    static async Task<Referee> Begin(Site site)
    {
        using var client = new Client(site, "green");
        var (id, store) = ((await client.Create("/snake?mode=solo&grid=large"))[^12..], site.Get<Store<SnakeGame>>());
        var game = (await store.Change(id, waiting => waiting.Start(waiting.Table.HostId, 0).Value!.Begin())).Value!;
        return new Referee(new LiveRound(game), 0, store, (_, _) => { }, site.Get<ICrowd>(), NullLogger.Instance);
    }
}
