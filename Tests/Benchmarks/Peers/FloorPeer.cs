using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Games.Benchmarks.Peers;

/// <summary>The least that an update can cost: one thread, and one system call for each viewer.</summary>
internal static class FloorPeer
{
    public static void Run(string[] args)
    {
        var rooms = Enumerable.Range(0, int.Parse(args[0], null)).Select(_ => new List<Socket>()).ToArray();
        var update = new byte[int.Parse(args[1], null)];
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Console.WriteLine($"Open http://{listener.LocalEndpoint}");

        // Each connection names its room, and one that names none starts the ticks.
        var name = new byte[4];
        while (true)
        {
            var viewer = listener.AcceptSocket();
            viewer.NoDelay = true;
            viewer.Receive(name);
            if (BitConverter.ToInt32(name) < 0)
            {
                break;
            }

            rooms[BitConverter.ToInt32(name)].Add(viewer);
        }

        var clock = Stopwatch.StartNew();
        for (var beat = 0; ; beat += rooms.Length == 1 ? Round.Beats : 1)
        {
            Thread.Sleep(
                (int)Math.Max(0, beat * 1000.0 / Round.TicksPerSecond / Round.Beats - clock.ElapsedMilliseconds)
            );
            for (var room = beat % Round.Beats; room < rooms.Length; room += Round.Beats)
            {
                rooms[room].ForEach(viewer => viewer.Send(update));
            }
        }
    }
}
