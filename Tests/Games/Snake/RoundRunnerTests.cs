using Games.Snake;
using Games.Snake.Live;
using Microsoft.Extensions.Logging.Abstractions;

namespace Games.Tests.Snake;

/// <summary>These call the runner with times of their own, in place of the scheduler.</summary>
public class RoundRunnerTests
{
    const string Fail = "begin select raise(abort, 'disk trouble'); end";

    RoundRunner runner = null!;
    long now = 1_000_000;

    int Ticks => runner.Round.Shown.Ticks;

    [Fact]
    public async Task Neither_late_calls_nor_a_stuck_disk_slow_the_ticks()
    {
        await using var site = await BeginRound();
        using var unstuck = new ManualResetEventSlim();
        var stuck = site.Get<Database>().Write(_ => unstuck.Wait(Wait.Patience));

        while (now < 1_004_000)
        {
            now = runner.Step(now)!.Value + 30;
        }

        Assert.Equal(4 * 7, Ticks);
        unstuck.Set();
        await stuck;
    }

    [Fact]
    public async Task A_frozen_server_does_not_make_up_the_ticks_that_it_missed()
    {
        await using var site = await BeginRound();
        while (Ticks < 3)
        {
            now = runner.Step(now)!.Value;
        }

        runner.Step(now + 60_000);
        runner.Step(now + 60_100);

        Assert.Equal(4, Ticks);
    }

    [Fact]
    public async Task A_round_pauses_while_saves_fail()
    {
        await using var site = await BeginRound();

        await site.Execute($"create trigger broken before update on snake_games {Fail}");
        await StepUntil(() => runner.State == RoundState.Paused);
        var ticksAtPause = Ticks;
        var later = now + 3_000;
        await StepUntil(() => now > later);
        Assert.Equal(ticksAtPause, Ticks);

        await site.Execute("drop trigger broken");
        await StepUntil(() => runner.Countdown == 3);
        await StepUntil(() => Ticks > ticksAtPause);
    }

    [Fact]
    public async Task A_result_is_shown_only_once_it_is_committed()
    {
        await using var site = await BeginRound();

        await site.Execute($"create trigger broken before update on games when new.status = 'finished' {Fail}");
        await StepUntil(() => runner.State == RoundState.Paused);
        Assert.True(runner.Round.Shown.Snakes[0].IsAlive);
        Assert.Equal(0, await site.Count("games where status = 'finished'"));

        await site.Execute("drop trigger broken");
        await StepUntil(() => runner.Round.Game.Table.Status == Status.Finished);
        Assert.False(runner.Round.Game.Arena.Snakes[0].IsAlive);
        Assert.Equal(1, await site.Count("games where status = 'finished'"));
    }

    Task StepUntil(Func<bool> condition) =>
        Wait.Until(() =>
        {
            now += 100;
            runner.Step(now);
            return condition();
        });

    async Task<Site> BeginRound()
    {
        var site = await Site.Start();
        using var client = new Client(site, "green");
        var game = await client.Create("/snake?mode=solo&grid=large");
        var store = site.Get<Store<SnakeGame>>();
        var begun = await store.Change(game.Id(), waiting => waiting.Start(waiting.Table.HostId, 0).Value!.Begin());
        var output = new RoundOutput(game.Id(), store, site.Get<ChangeNotifier>());
        runner = new RoundRunner(new LiveRound(begun.Value!), 0, output, site.Get<IPresence>(), NullLogger.Instance);
        return site;
    }
}
