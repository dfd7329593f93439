using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using Games.Connect4;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Data.Sqlite;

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
        var clock = Stopwatch.StartNew();
        var groups = Enumerable.Range(0, rooms).Select(room => hub.Clients.Group($"{room}")).ToArray();
        for (var beat = 0; ; beat += rooms == 1 ? Round.Beats : 1)
        {
            await Task.Delay(
                (int)Math.Max(0, beat * 1000.0 / Round.TicksPerSecond / Round.Beats - clock.ElapsedMilliseconds)
            );
            for (var room = beat % Round.Beats; room < rooms; room += Round.Beats)
            {
                await groups[room].SendAsync("board", states[beat / Round.Beats % states.Length]);
            }
        }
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

/// <summary>Commits each move by itself, as durably as <c>bin/games</c> does, through one prepared statement.</summary>
internal sealed class Moves : IDisposable
{
    readonly ConcurrentDictionary<string, string> games = new();
    readonly SemaphoreSlim writer = new(1);
    readonly SqliteConnection database = new("Data Source=moves.db");
    readonly SqliteCommand save;

    public Moves()
    {
        database.Open();
        save = database.CreateCommand();
        save.CommandText = """
            pragma journal_mode = wal;
            pragma synchronous = full;
            create table games (id text primary key, moves text not null)
            """;
        save.ExecuteNonQuery();
        save.CommandText =
            "insert into games values (@id, @moves) on conflict (id) do update set moves = excluded.moves";
        save.Parameters.AddRange([new SqliteParameter("id", ""), new SqliteParameter("moves", "")]);
    }

    public async Task<string> Commit(string id, int seat, int column)
    {
        var board = Board.After(games.GetValueOrDefault(id, ""));
        if (board.Turn != seat || board.IsFull(column) || board.HasFour)
        {
            throw new HubException("That move cannot be played.");
        }

        var played = $"{games.GetValueOrDefault(id)}{column + 1}";
        await Save(id, played);
        return played;
    }

    public async Task Save(string id, string played)
    {
        await writer.WaitAsync();
        try
        {
            save.Parameters[0].Value = id;
            save.Parameters[1].Value = played;
            await save.ExecuteNonQueryAsync();
        }
        finally
        {
            writer.Release();
        }
        games[id] = played;
    }

    public void Dispose()
    {
        save.Dispose();
        database.Dispose();
        writer.Dispose();
    }
}
