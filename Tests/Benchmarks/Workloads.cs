using System.Collections.Concurrent;
using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>The work, which is the same for every contender. Everything is counted as clients receive it.</summary>
internal static class Workloads
{
    public const string Draw = "121212212121343434434343565656656565777777";
    static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(8);
    static readonly TimeSpan Window = TimeSpan.FromSeconds(3);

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

        var start = Stopwatch.GetTimestamp();
        var cpu = server.Cpu;
        var bytes = server.BytesReceived;
        await Task.Delay(Window);
        var end = Stopwatch.GetTimestamp();
        cpu = server.Cpu - cpu;
        bytes = server.BytesReceived - bytes;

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
        const int rooms = 100;
        const int first = 500;
        const int viewers = 15_000;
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
        var after = await MemoryAfter(viewers);
        return new() { ["KB a viewer"] = (after - before) / 1024.0 / viewers };
    }

    public static async Task<Figures> Connect4(Contender who)
    {
        const int count = 1000;
        const int warmUpGames = 500;
        const int warmUpMoves = 14;
        await using var server = await who.Start(rooms: 0);
        var games = await Many(count + warmUpGames, async number =>
        {
            var seen = new SeenVersions();
            return new OpenGame(seen, await who.OpenConnect4(server, number, seen.Add));
        });

        async Task<double[]> Play(Range which, int from, int to)
        {
            var playing = games[which].Select(game => Task.Run(() => game.Play(from, to)));
            var delays = await Task.WhenAll(playing).WaitAsync(TimeSpan.FromMinutes(2));
            return [.. delays.SelectMany(ofOneGame => ofOneGame)];
        }

        // Long enough for the JIT, which otherwise takes a fifth of what is measured.
        await Play(count.., 0, Draw.Length);
        await Play(..count, 0, warmUpMoves);
        var watch = Stopwatch.StartNew();
        var cpu = server.Cpu;
        var own = Environment.CpuUsage.TotalTime;
        var all = await Play(..count, warmUpMoves, Draw.Length);
        return new()
        {
            ["moves a second"] = all.Length / watch.Elapsed.TotalSeconds,
            ["µs"] = (server.Cpu - cpu).TotalMicroseconds / all.Length,
            ["clients' µs"] = (Environment.CpuUsage.TotalTime - own).TotalMicroseconds / all.Length,
            ["ms, p50"] = Percentile(all, 0.5),
            ["ms, p99"] = Percentile(all, 0.99),
        };
    }

    public static double Percentile(IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToArray();
        return sorted[(int)((sorted.Length - 1) * share + 0.5)];
    }

    // Against an even beat through the viewer's most punctual update. One that was skipped makes all after it late.
    static IEnumerable<double> Lateness(long[] times)
    {
        var offsets = times
            .Select(
                (time, tick) =>
                    Stopwatch.GetElapsedTime(0, time).TotalMilliseconds - tick * 1000.0 / Round.TicksPerSecond
            )
            .ToArray();
        return offsets.Select(offset => offset - offsets.Min());
    }

    static async Task<T[]> Many<T>(int count, Func<int, Task<T>> make)
    {
        var made = new T[count];
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (number, _) =>
            made[number] = await make(number)
        );
        return made;
    }

    sealed record OpenGame(SeenVersions Seen, Func<int, int, Task> Drop)
    {
        /// <summary>Makes each move as soon as its player has seen the one before, and gives the delays.</summary>
        public async Task<double[]> Play(int from, int to)
        {
            var delays = new double[to - from];
            List<Task> answers = [];
            for (var ply = from; ply < to; ply++)
            {
                var sent = Stopwatch.GetTimestamp();
                answers.Add(Drop(ply % 2, Draw[ply] - '1'));
                await Seen.OpponentSees(ply);
                delays[ply - from] = Stopwatch.GetElapsedTime(sent).TotalMilliseconds;
            }
            await Task.WhenAll(answers);
            return delays;
        }
    }
}
