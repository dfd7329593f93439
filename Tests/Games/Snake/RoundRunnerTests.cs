using Games.Db;
using Games.Infrastructure.Messaging;
using Games.Snake;
using Games.Snake.Live;
using Microsoft.Extensions.Logging.Abstractions;

namespace Games.Tests.Snake;

/// <summary>These call the runner with times of their own, in place of the scheduler.</summary>
public class RoundRunnerTests
{
    [Fact]
    public async Task Late_calls_cause_no_drift_a_pause_no_leap_and_a_stuck_disk_no_delay()
    {
        await using var site = await Site.Start();
        var runner = await Begin(site);
        using var unstuck = new ManualResetEventSlim();
        var stuck = site.Get<Database>().Write(_ => unstuck.Wait(Wait.Patience));

        long now = 1_000_000;
        while (now < 1_004_000) now = runner.Step(now)!.Value + 30;
        Assert.Equal(28, runner.Round.Shown.Ticks);

        runner.Step(now + 60_000);
        runner.Step(now + 60_100);
        Assert.Equal(29, runner.Round.Shown.Ticks);
        unstuck.Set();
        await stuck;
    }

    [Fact]
    public async Task A_round_pauses_while_saves_fail_and_its_result_is_shown_only_once_committed()
    {
        await using var site = await Site.Start();
        var (runner, now) = (await Begin(site), 1_000_000L);
        Task RunUntil(Func<bool> condition) => Wait.Until(() => runner.Step(now += 100) is null || condition());
        const string breakDisk = "create trigger broken before update on snake_games begin select raise(abort, 'disk trouble'); end";

        await site.Execute(breakDisk);
        await RunUntil(() => runner.State == RoundState.Paused);
        var (ticks, pausedAt) = (runner.Round.Shown.Ticks, now);
        await RunUntil(() => now > pausedAt + 3_000);
        Assert.Equal(ticks, runner.Round.Shown.Ticks);

        await site.Execute("drop trigger broken");
        await RunUntil(() => runner.Countdown == 3);
        await site.Execute(breakDisk.Replace("on snake_games", "on games when new.status = 'finished'"));
        await RunUntil(() => runner.State == RoundState.Paused);
        Assert.True(runner.Round.Shown.Snakes[0].IsAlive);
        Assert.Equal(0, await site.Count("games where status = 'finished'"));

        await site.Execute("drop trigger broken");
        await RunUntil(() => false);
        Assert.False(runner.Round.Game.Arena.Snakes[0].IsAlive);
        Assert.Equal(1, await site.Count("games where status = 'finished'"));
    }

    static async Task<RoundRunner> Begin(Site site)
    {
        using var client = new Client(site, "green");
        var (id, store) = ((await client.Create("/snake?mode=solo&grid=large"))[^12..], site.Get<Store<SnakeGame>>());
        var game = (await store.Change(id, waiting => waiting.Start(waiting.Table.HostId, 0).Value!.Begin())).Value!;
        return new RoundRunner(new LiveRound(game), 0, new RoundOutput(id, store, site.Get<ChangeNotifier>()), site.Get<IPresence>(), NullLogger.Instance);
    }
}
