using Games.Turns;

namespace Games.Tests.Soak;

/// <summary>
/// This one runs the app inside the test's process, where its heap and timers can be counted and its clock pushed.
/// </summary>
[Collection(typeof(Soak))]
public class LeakTests
{
    const int StreamsEach = 10;

    [Fact]
    public async Task Many_games_leave_nothing_behind()
    {
        var games = Soak.Size(10_000, 300);
        await using var site = await Site.Start();

        var idle = await MeasureAfter(site, games: 50);
        var after = await MeasureAfter(site, games);

        Soak.Note($"{games} games and {games * StreamsEach} streams");
        Soak.Note($"Heap: {idle.Bytes / 1e6:0.0} MB, then {after.Bytes / 1e6:0.0} MB");
        Soak.Note($"Timers: {idle.Timers}, then {after.Timers}");
        // Pools and tables keep the size of their busiest moment. A stream that was kept would be 15 KB.
        Assert.InRange(after.Bytes - idle.Bytes, long.MinValue, 10_000_000);
        await Wait.Until(() => Timer.ActiveCount <= idle.Timers + 5);
    }

    static async Task<(long Bytes, long Timers)> MeasureAfter(Site site, int games)
    {
        var eightAtOnce = new ParallelOptions { MaxDegreeOfParallelism = 8 };
        await Parallel.ForAsync(0, games, eightAtOnce, (game, _) => PlayOne(site, withSnake: game % 50 == 0));

        site.Advance(Rounds.ShortCountdown);
        await site.RunUntil(() => site.Get<Games.Snake.Live.LiveRounds>().Runners.Count == 0);
        await Wait.Until(() => site.Get<OpenStreams>().Count == 0);
        site.Advance(TimeSpan.FromMinutes(6));
        await Wait.Until(() => site.Get<ChangeNotifier>().WatchedSubjects.Count == 0);
        await Wait.Until(() => site.Get<Store<TurnGame>>().CachedCount == 0);
        await Wait.Until(() => site.Get<Presence>().Online == 0);
        var messaging = site.Get<IMessaging>();
        await Wait.Until(() => messaging.GetType().GetProperty("Subscriptions")?.GetValue(messaging) is null or 0);
        return (GC.GetTotalMemory(forceFullCollection: true), Timer.ActiveCount);
    }

    static async ValueTask PlayOne(Site site, bool withSnake)
    {
        using var match = await Duel.Start(site, "4");
        string[] places = ["/lobby", "/me", .. Enumerable.Repeat(match.Path, StreamsEach - 2)];
        var streams = await Task.WhenAll(places.Select(place => match.Red.Watch(place, "gzip")));
        if (withSnake)
        {
            var snake = await match.Red.Create("/snake?mode=solo&grid=small&speed=fast");
            await match.Red.Post($"{snake}/start");
        }

        await match.Red.Say(match.Path, "bye");
        await match.Yellow.Post($"{match.Path}/resign");
        await streams[^1].Sees("resigned");
        Array.ForEach(streams, stream => stream.Dispose());
    }
}
