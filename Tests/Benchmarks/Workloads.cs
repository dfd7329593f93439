using System.Collections.Concurrent;
using System.Diagnostics;
using System.Threading.Channels;

namespace Games.Benchmarks;

/// <summary>The work, which is the same for every contender. Everything is counted as clients receive it.</summary>
internal static class Workloads
{
    public const string Draw = "121212212121343434434343565656656565777777";
    static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(8), Window = TimeSpan.FromSeconds(3);

    public static async Task<Figures> Snake(Contender who, int rooms, int viewersEach)
    {
        await using var server = await who.Start(rooms);
        var ids = await Many(rooms, room => who.OpenArena(server, room));
        var arrivals = await Many(rooms * viewersEach, async viewer =>
        {
            var times = new ConcurrentQueue<long>();
            await who.Watch(server, ids[viewer % rooms], () => times.Enqueue(Stopwatch.GetTimestamp()));
            return times;
        });
        await who.StartArenas(server, ids);
        await Task.Delay(WarmUp);

        var (start, cpu, bytes) = (Stopwatch.GetTimestamp(), server.Cpu, server.BytesReceived);
        await Task.Delay(Window);
        (var end, cpu, bytes) = (Stopwatch.GetTimestamp(), server.Cpu - cpu, server.BytesReceived - bytes);

        var inWindow = arrivals.Select(times => times.Where(time => time >= start && time < end).ToArray()).ToArray();
        double updates = inWindow.Sum(times => times.Length);
        return new()
        {
            ["µs"] = cpu.TotalMicroseconds / updates,
            ["bytes"] = bytes / updates,
            ["updates a second"] = updates / Stopwatch.GetElapsedTime(start, end).TotalSeconds,
            ["ms late, p99"] = Percentile(inWindow.SelectMany(Lateness), 0.99),
        };
    }

    public static async Task<Figures> Idle(Contender who)
    {
        const int rooms = 100, first = 500, viewers = 15_000;
        await using var server = await who.Start(rooms: 0);
        var ids = await Many(rooms, room => who.OpenArena(server, room));
        async Task<long> MemoryAfter(int more)
        {
            await Many(more, async viewer =>
            {
                await who.Watch(server, ids[viewer % rooms], () => { });
                return viewer;
            });
            await Task.Delay(TimeSpan.FromSeconds(more == first ? 2 : 5));
            return server.Memory;
        }

        var before = await MemoryAfter(first);
        return new() { ["KB a viewer"] = (await MemoryAfter(viewers) - before) / 1024.0 / viewers };
    }

    public static async Task<Figures> Connect4(Contender who)
    {
        const int count = 1000, warmUpGames = 500, warmUpMoves = 14;
        await using var server = await who.Start(rooms: 0);
        var games = await Many(count + warmUpGames, async number =>
        {
            Channel<int>[] versions = [Channel.CreateUnbounded<int>(), Channel.CreateUnbounded<int>()];
            return (Versions: versions, Drop: await who.OpenConnect4(server, number, (seat, version) => versions[seat].Writer.TryWrite(version)));
        });

        // Each move is made as soon as its player has seen the one before.
        Task<double[][]> Play(Range which, int from, int to) => Task.WhenAll(games[which].Select(game => Task.Run(async () =>
        {
            var (delays, answers) = (new double[to - from], new List<Task>());
            for (var ply = from; ply < to; ply++)
            {
                var sent = Stopwatch.GetTimestamp();
                answers.Add(game.Drop(ply % 2, Draw[ply] - '1'));
                while (await game.Versions[1 - ply % 2].Reader.ReadAsync() <= ply) { }
                delays[ply - from] = Stopwatch.GetElapsedTime(sent).TotalMilliseconds;
            }
            await Task.WhenAll(answers);
            return delays;
        }))).WaitAsync(TimeSpan.FromMinutes(2));

        // Long enough for the JIT, which otherwise takes a fifth of what is measured.
        await Play(count.., 0, Draw.Length);
        await Play(..count, 0, warmUpMoves);
        var (watch, cpu, own) = (Stopwatch.StartNew(), server.Cpu, Environment.CpuUsage.TotalTime);
        var all = (await Play(..count, warmUpMoves, Draw.Length)).SelectMany(delays => delays).ToArray();
        return new()
        {
            ["moves a second"] = all.Length / watch.Elapsed.TotalSeconds,
            ["µs"] = (server.Cpu - cpu).TotalMicroseconds / all.Length,
            ["clients' µs"] = (Environment.CpuUsage.TotalTime - own).TotalMicroseconds / all.Length,
            ["ms, p50"] = Percentile(all, 0.5),
            ["ms, p99"] = Percentile(all, 0.99),
        };
    }

    public static double Percentile(IEnumerable<double> values, double share) => values.Order().ToArray() is var sorted ? sorted[(int)((sorted.Length - 1) * share + 0.5)] : 0;

    // Against an even beat through the viewer's most punctual update. One that was skipped makes all after it late.
    static IEnumerable<double> Lateness(long[] times)
    {
        var offsets = times.Select((time, tick) => Stopwatch.GetElapsedTime(0, time).TotalMilliseconds - tick * 1000.0 / Round.TicksPerSecond).ToArray();
        return offsets.Select(offset => offset - offsets.Min());
    }

    static async Task<T[]> Many<T>(int count, Func<int, Task<T>> make)
    {
        var made = new T[count];
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (number, _) => made[number] = await make(number));
        return made;
    }
}
