using System.Buffers;
using System.Net.WebSockets;
using System.Text.RegularExpressions;
using MessagePack;

namespace Games.Benchmarks;

/// <param name="compresses">Blazor compresses its WebSocket by default.</param>
internal sealed class BlazorContender(string name, bool compresses) : Contender(name)
{
    public const string Default = "Blazor";
    public const string Uncompressed = "Blazor, uncompressed";

    public override int IdleViewers => 3_000;

    public override Task<Server> Start(int rooms) =>
        Server.Start([.. ThisProgram, "blazor", $"{rooms}", $"{compresses}", "0"]);

    public override Task Watch(Server server, string id, Action onBoard) =>
        Circuit.Open(server, $"/snake/{id}", _ => onBoard());

    public override async Task<SeatedGame> OpenConnect4(Server server, int number)
    {
        var seen = new SeenVersions();
        Circuit[] seats = [await Sit(0), await Sit(1)];

        // The columns' handlers are the page's first, and Blazor numbers them from 1.
        return new SeatedGame(seen, (seat, column) => seats[seat].Click(handlerId: column + 1), seats);

        Task<Circuit> Sit(int seat) =>
            Circuit.Open(server, $"/connect4/{number}?seat={seat}", batch =>
                seen.Add(seat, NumberAfter("version:"u8, batch))
            );
    }
}

/// <summary>What blazor.web.js does: it starts a circuit, and answers every render batch and script call.</summary>
internal sealed class Circuit(Server server, ClientWebSocket socket, Action<ReadOnlySpan<byte>> onBatch) : IDisposable
{
    readonly SemaphoreSlim sending = new(1);
    readonly TaskCompletionSource<string> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    readonly TaskCompletionSource rendered = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public static async Task<Circuit> Open(Server server, string path, Action<ReadOnlySpan<byte>> onBatch)
    {
        var page = await server.Http.GetStringAsync(path);
        var marker = Regex.Match(page, @"<!--Blazor:(\{.*?\})-->").Groups[1].Value;

        // Like a browser, this offers compression and leaves the choice to the server.
        var socket = new ClientWebSocket { Options = { DangerousDeflateOptions = new WebSocketDeflateOptions() } };
        await socket.ConnectAsync(new Uri($"ws://127.0.0.1:{server.Port}/_blazor"), server.Http, server.Ended);
        await socket.SendAsync(
            "{\"protocol\":\"blazorpack\",\"version\":1}\u001e"u8.ToArray(),
            WebSocketMessageType.Text,
            true,
            default
        );
        await socket.ReceiveAsync(new byte[16], default);

        var circuit = new Circuit(server, socket, onBatch);
        _ = circuit.Read();
        await circuit.Invoke(
            id: "0",
            "StartCircuit",
            $"{server.Http.BaseAddress}",
            $"{new Uri(server.Http.BaseAddress!, path)}",
            "[]",
            ""
        );
        await circuit.started.Task;
        await circuit.Invoke(
            id: null,
            "UpdateRootComponents",
            $$"""{"batchId":1,"operations":[{"type":"add","ssrComponentId":1,"marker":{{marker}}}]}""",
            ""
        );
        await circuit.rendered.Task;
        return circuit;
    }

    public Task Click(int handlerId) =>
        Invoke(
            id: null,
            "BeginInvokeDotNetFromJS",
            "1",
            null,
            "DispatchEventAsync",
            1,
            $$"""[{"eventHandlerId":{{handlerId}},"eventName":"click"},{"detail":1,"type":"click"}]"""
        );

    // A closed page tells the server so. Otherwise its circuit would be kept for a reconnection.
    public void Dispose()
    {
        _ = server.Http.PostAsync(
            "/_blazor/disconnect",
            new FormUrlEncodedContent([new("circuitId", started.Task.Result)])
        );
        socket.Dispose();
        sending.Dispose();
    }

    async Task Invoke(string? id, string method, params object?[] arguments)
    {
        object?[] invocation = [1, new Dictionary<string, string>(), id, method, arguments];
        var body = MessagePackSerializer.Serialize(invocation);
        using var framed = new MemoryStream();
        await using var writer = new BinaryWriter(framed);
        writer.Write7BitEncodedInt(body.Length);
        writer.Write(body);
        await sending.WaitAsync();
        await socket.SendAsync(framed.ToArray(), WebSocketMessageType.Binary, true, default);
        sending.Release();
    }

    async Task Read()
    {
        var received = new ArrayBufferWriter<byte>();
        while (true)
        {
            var part = await socket.ReceiveAsync(received.GetMemory(4096), default);
            received.Advance(part.Count);
            if (!part.EndOfMessage)
            {
                continue;
            }
            using var reader = new BinaryReader(new MemoryStream(received.WrittenSpan.ToArray()));
            received.ResetWrittenCount();
            while (reader.BaseStream.Position < reader.BaseStream.Length)
            {
                var message = reader.ReadBytes(reader.Read7BitEncodedInt());
                await Answer(MessagePackSerializer.Deserialize<object?[]>(message));
            }
        }
    }

    async Task Answer(object?[] message)
    {
        switch (message)
        {
            case [_, _, _, "JS.RenderBatch", object[] and [var batchId, byte[] batch], ..]:
                onBatch(batch);
                rendered.TrySetResult();
                await Invoke(id: null, "OnRenderCompleted", batchId, null);
                break;
            case [_, _, _, "JS.BeginInvokeJS", object[] and [var call, ..], ..]:
                await Invoke(id: null, "EndInvokeJSFromDotNet", call, true, $"[{call},true,null]");
                break;
            case [_, _, _, "JS.Error", object[] and [var error], ..]:
                rendered.TrySetException(new InvalidOperationException($"{error}"));
                break;
            case [_, _, "0", _, string circuitId]:
                started.TrySetResult(circuitId);
                break;
        }
    }
}
