using System.Collections.Concurrent;
using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>Many viewers of Snake, who get a board on every tick or nothing at all.</summary>
internal static class FanOut
{
    static readonly TimeSpan Step = TimeSpan.FromSeconds(2);
    static readonly TimeSpan Window = TimeSpan.FromSeconds(6);

    public static async Task<Figures> Ticking(Contender who, int rooms, int viewersEach)
    {
        // Our rounds are real, and now and then the bots of a single arena crash too early.
        for (var attempt = 0; attempt < 3; attempt++)
        {
            var figures = await TryTicking(who, rooms, viewersEach);
            if (figures["updates a second"] > 0.7 * rooms * viewersEach * Round.TicksPerSecond)
            {
                return figures;
            }
        }
        throw new InvalidOperationException($"{who.Name} did not keep its viewers up to date.");
    }

    public static async Task<Figures> Idle(Contender who)
    {
        const int rooms = 100;
        const int first = 500;
        var viewers = who.IdleViewers;
        await using var server = await who.Start(rooms: 0);
        var ids = await Workloads.Many(rooms, room => who.OpenArena(server, room));

        var before = await MemoryAfter(first, TimeSpan.FromSeconds(2));
        var after = await MemoryAfter(viewers, TimeSpan.FromSeconds(5));
        return new() { ["KB a viewer"] = (after - before) / 1024.0 / viewers };

        async Task<long> MemoryAfter(int more, TimeSpan pause)
        {
            await Workloads.Many(more, async viewer =>
            {
                await who.Watch(server, ids[viewer % rooms], () => { });
                return viewer;
            });
            await Task.Delay(pause);
            return server.Memory;
        }
    }

    static async Task<Figures> TryTicking(Contender who, int rooms, int viewersEach)
    {
        await using var server = await who.Start(rooms);
        var ids = await Workloads.Many(rooms, room => who.OpenArena(server, room));
        var arrivals = await Workloads.Many(rooms * viewersEach, async viewer =>
        {
            var times = new ConcurrentQueue<long>();
            await who.Watch(server, ids[viewer % rooms], () => times.Enqueue(Stopwatch.GetTimestamp()));
            return times;
        });
        await who.StartArenas(server, ids);

        await WarmUp.UntilLevel(async () =>
        {
            var figures = await Measure(server, arrivals, Step);
            return figures["µs"];
        });
        return await Measure(server, arrivals, Window);
    }

    static async Task<Figures> Measure(Server server, ConcurrentQueue<long>[] arrivals, TimeSpan window)
    {
        Array.ForEach(arrivals, times => times.Clear());
        var start = Stopwatch.GetTimestamp();
        var cpuBefore = server.Cpu;
        var bytesBefore = server.BytesReceived;
        await Task.Delay(window);
        var end = Stopwatch.GetTimestamp();
        var cpu = server.Cpu - cpuBefore;
        var bytes = server.BytesReceived - bytesBefore;

        var inWindow = arrivals.Select(times => times.Where(time => time >= start && time < end).ToArray()).ToArray();
        double updates = inWindow.Sum(times => times.Length);
        return new()
        {
            ["µs"] = cpu.TotalMicroseconds / updates,
            ["bytes"] = bytes / updates,
            ["updates a second"] = updates / Stopwatch.GetElapsedTime(start, end).TotalSeconds,
            ["ms late, p99"] = Workloads.Percentile(inWindow.SelectMany(Lateness).DefaultIfEmpty(), 0.99),
        };
    }

    // Against an even beat through the viewer's most punctual update. One that was skipped makes all after it late.
    static IEnumerable<double> Lateness(long[] times)
    {
        const double tickMs = 1000.0 / Round.TicksPerSecond;
        var offsets = times
            .Select((time, tick) => Stopwatch.GetElapsedTime(0, time).TotalMilliseconds - tick * tickMs)
            .ToArray();
        var earliest = offsets.DefaultIfEmpty().Min();
        return offsets.Select(offset => offset - earliest);
    }
}
