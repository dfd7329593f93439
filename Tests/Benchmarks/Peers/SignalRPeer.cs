using System.Text.Json;
using Microsoft.AspNetCore.SignalR;

namespace Games.Benchmarks.Peers;

/// <summary>A SignalR server with default settings: a group for each room, and a hub context to send to it.</summary>
internal static class SignalRPeer
{
    public static async Task Run(string[] args)
    {
        var builder = WebApplication.CreateSlimBuilder([
            "--urls",
            "http://127.0.0.1:0",
            "--Logging:LogLevel:Default",
            "Error",
        ]);
        builder.Services.AddSignalR();
        builder.Services.AddSingleton<Moves>();
        await using var app = builder.Build();
        app.MapHub<GameHub>("/hub");
        app.MapPost("/start", (IHubContext<GameHub> hub) =>
        {
            _ = Tick(hub, rooms: int.Parse(args[0], null));
        });
        await app.StartAsync();
        Console.WriteLine($"Open {app.Urls.Single()}");
        await app.WaitForShutdownAsync();
    }

    static async Task Tick(IHubContext<GameHub> hub, int rooms)
    {
        var states = JsonSerializer.Deserialize<Round.State[]>(
            await File.ReadAllTextAsync(Round.File),
            JsonSerializerOptions.Web
        )!;
        var groups = Enumerable.Range(0, rooms).Select(room => hub.Clients.Group($"{room}")).ToArray();
        await Round.TickInTurn(rooms, (room, tick) => groups[room].SendAsync("board", states[tick % states.Length]));
    }
}

internal sealed class GameHub(Moves moves) : Hub
{
    string Query(string name) => Context.GetHttpContext()!.Request.Query[name].ToString();

    public override async Task OnConnectedAsync()
    {
        var takesSeat = Query("seat") != "";
        if (takesSeat)
        {
            await moves.Save(Query("room"), played: "");
        }

        await Groups.AddToGroupAsync(Context.ConnectionId, Query("room"));
        await Clients.Caller.SendAsync("joined");
    }

    public async Task Drop(int column)
    {
        var played = await moves.Commit(Query("room"), int.Parse(Query("seat"), null), column);
        await Clients.Group(Query("room")).SendAsync("board", new { version = played.Length, moves = played });
    }
}
