using Games.Connect4;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Tests.Soak;

/// <summary>This one runs the app inside the test's process, where its heap and timers can be counted and its clock pushed.</summary>
[Collection(typeof(Soak))]
public class LeakTests
{
    [Fact]
    public async Task After_many_streams_and_games_memory_subscriptions_and_timers_are_back_at_their_idle_level()
    {
        const int streamsEach = 10;
        var games = Soak.Size(10_000, 300);
        await using var site = await Site.Start();
        async Task<(long Bytes, long Timers)> After(int count)
        {
            await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (game, _) =>
            {
                using var match = await Duel.Start(site, "4");
                var streams = await Task.WhenAll(Enumerable.Range(0, streamsEach).Select(number => match.Red.Watch(number switch { 0 => "/lobby", 1 => "/me", _ => match.Path }, "gzip")));
                if (game % 50 == 0) await match.Red.Post($"{await match.Red.Create("/snake?mode=solo&grid=small&speed=fast")}/start");
                await match.Red.Say(match.Path, "bye");
                await match.Yellow.Post($"{match.Path}/resign");
                await streams[^1].Sees("resigned");
                Array.ForEach(streams, stream => stream.Dispose());
            });
            await Wait.Until(() => site.Get<OpenStreams>().Count + site.Get<Games.Snake.Live.LiveRounds>().Runners.Count == 0);
            site.Clock.Advance(TimeSpan.FromMinutes(6));
            await Wait.Until(() => site.Get<ChangeNotifier>().WatchedSubjects.Count + site.Get<Instances<Game>>().Count + site.Get<Presence>().Online == 0);
            await Wait.Until(() => site.Get<IMessaging>() is not NatsMessaging { Subscriptions: > 0 });
            return (GC.GetTotalMemory(forceFullCollection: true), Timer.ActiveCount);
        }

        var (idle, after) = (await After(50), await After(games));
        Soak.Note($"{games} games and {games * streamsEach} streams: heap {idle.Bytes / 1e6:0.0} MB, then {after.Bytes / 1e6:0.0} MB; timers {idle.Timers}, then {after.Timers}");
        // Pools and tables keep the size of their busiest moment. A stream that was kept would be 15 KB.
        Assert.InRange(after.Bytes - idle.Bytes, long.MinValue, 10_000_000);
        await Wait.Until(() => Timer.ActiveCount <= idle.Timers + 5);
    }
}
