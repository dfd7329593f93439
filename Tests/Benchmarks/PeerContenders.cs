using System.Net.WebSockets;
using System.Text;

namespace Games.Benchmarks;

/// <summary>Speaks SignalR's JSON protocol over a WebSocket, with no negotiation.</summary>
internal sealed class SignalRContender() : Contender("SignalR")
{
    public override Task<Server> Start(int rooms) => Server.Start([.. ThisProgram, "signalr", $"{rooms}"]);

    public override Task Watch(Server server, string id, Action onBoard) => Connect(server, id, message =>
        {
            if (message.IndexOf("\"tick\""u8) >= 0)
            {
                onBoard();
            }
        });

    public override async Task<SeatedGame> OpenConnect4(Server server, int number)
    {
        var seen = new SeenVersions();
        WebSocketClient[] seats = [await Sit(0), await Sit(1)];
        return new SeatedGame(seen, Drop, seats);

        Task<WebSocketClient> Sit(int seat) =>
            Connect(server, $"{number}&seat={seat}", message => seen.Add(seat, NumberAfter("\"version\":"u8, message)));

        Task Drop(int seat, int column) =>
            seats[seat].Send($$"""{"type":1,"invocationId":"1","target":"Drop","arguments":[{{column}}]}""" + '\u001e');
    }

    static async Task<WebSocketClient> Connect(Server server, string room, Action<ReadOnlySpan<byte>> onMessage)
    {
        var joined = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var client = await WebSocketClient.Open(server, $"/hub?room={room}", (_, frame) =>
        {
            foreach (var message in frame.Split((byte)0x1e))
            {
                if (joined.Task.IsCompleted)
                {
                    onMessage(frame[message]);
                }
                else if (frame[message].IndexOf("joined"u8) >= 0)
                {
                    joined.SetResult();
                }
            }
        });
        await client.Send("{\"protocol\":\"json\",\"version\":1}\u001e");
        await joined.Task;
        return client;
    }
}

/// <summary>Speaks Socket.IO's protocol over a WebSocket, with no polling first.</summary>
internal sealed class SocketIOContender() : Contender("Socket.IO")
{
    public override Task<Server> Start(int rooms) =>
        Server.Start("node", Path.GetFullPath("Tests/Benchmarks/Peers/socket-io.mjs"), $"{rooms}");

    public override async Task Watch(Server server, string id, Action onBoard)
    {
        var joined = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await WebSocketClient.Open(server, $"/socket.io/?EIO=4&transport=websocket&room={id}", (client, packet) =>
        {
            if (packet.StartsWith("42"u8))
            {
                onBoard();
            }
            else if (packet.StartsWith("40"u8))
            {
                joined.SetResult();
            }
            else
            {
                _ = client.Send(packet[0] == '0' ? "40" : "3");
            }
        });
        await joined.Task;
    }
}

/// <summary>Counts a bare socket's bytes as updates of our size.</summary>
internal sealed class FloorContender(Func<int> size) : Contender("Bare socket")
{
    int bytes;

    public override Task<Server> Start(int rooms)
    {
        bytes = size();
        return Server.Start([.. ThisProgram, "floor", $"{rooms}", $"{bytes}"]);
    }

    public override async Task StartArenas(Server server, string[] ids)
    {
        var stream = await server.Connect();
        await stream.WriteAsync(BitConverter.GetBytes(-1));
    }

    public override async Task Watch(Server server, string id, Action onBoard)
    {
        var stream = await server.Connect();
        await stream.WriteAsync(BitConverter.GetBytes(int.Parse(id, null)));
        _ = Read();

        async Task Read()
        {
            await using (stream)
            {
                var update = new byte[bytes];
                while (true)
                {
                    await stream.ReadExactlyAsync(update);
                    onBoard();
                }
            }
        }
    }
}

internal sealed class WebSocketClient(ClientWebSocket socket) : IDisposable
{
    public static async Task<WebSocketClient> Open(
        Server server,
        string path,
        Action<WebSocketClient, ReadOnlySpan<byte>> onFrame
    )
    {
        var socket = new ClientWebSocket();
        await socket.ConnectAsync(new Uri($"ws://127.0.0.1:{server.Port}{path}"), server.Http, server.Ended);
        var client = new WebSocketClient(socket);
        _ = client.Read(onFrame);
        return client;
    }

    public Task Send(string text) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, true, default);

    public void Dispose() => socket.Dispose();

    async Task Read(Action<WebSocketClient, ReadOnlySpan<byte>> onFrame)
    {
        using (socket)
        {
            var buffer = new byte[16 * 1024];
            var filled = 0;
            while (true)
            {
                var received = await socket.ReceiveAsync(buffer.AsMemory(filled), default);
                filled += received.Count;
                if (!received.EndOfMessage)
                {
                    continue;
                }

                onFrame(this, buffer.AsSpan(0, filled));
                filled = 0;
            }
        }
    }
}
