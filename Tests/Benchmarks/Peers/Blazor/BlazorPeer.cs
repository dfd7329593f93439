using System.Collections.Concurrent;
using Games.Features.Snake;
using Games.Snake;

namespace Games.Benchmarks.Blazor;

/// <summary>
/// Blazor Server as its docs advise: a service that holds the shared state and raises an event, and a component for each
/// viewer that renders again on it. It has its default settings, but for the compression of its WebSocket.
/// </summary>
internal static class BlazorPeer
{
    /// <param name="args">How many arenas to tick, whether to compress, and the port.</param>
    public static async Task Run(string[] args)
    {
        var builder = WebApplication.CreateSlimBuilder([
            "--urls",
            $"http://127.0.0.1:{args[2]}",
            "--Logging:LogLevel:Default",
            "Critical",
        ]);
        builder.WebHost.UseStaticWebAssets();
        builder.Services.AddRazorComponents().AddInteractiveServerComponents();
        builder.Services.AddSingleton<Moves>();
        builder.Services.AddSingleton<Rooms>();
        await using var app = builder.Build();
        app.UseAntiforgery();
        app.MapStaticAssets();
        app.MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(options => options.DisableWebSocketCompression = !bool.Parse(args[1]));
        app.MapPost("/start", (Rooms rooms) =>
        {
            _ = Round.TickInTurn(int.Parse(args[0], null), (room, tick) =>
            {
                rooms.Of($"{room}").Show(DrawnBoard.All[tick % DrawnBoard.All.Length]);
                return Task.CompletedTask;
            });
        });
        await app.StartAsync();
        Console.WriteLine($"Open {app.Urls.Single()}");
        await app.WaitForShutdownAsync();
    }
}

internal sealed class Rooms
{
    readonly ConcurrentDictionary<string, Room> rooms = new();

    public Room Of(string id) => rooms.GetOrAdd(id, _ => new Room());
}

internal sealed class Room
{
    public event Action? Changed;

    public DrawnBoard Board { get; private set; } = DrawnBoard.All[0];

    public void Show(DrawnBoard board)
    {
        Board = board;
        Notify();
    }

    public void Notify() => Changed?.Invoke();
}

/// <summary>A board of the recorded round. Its paths are worked out once, so each viewer pays only for the markup.</summary>
internal sealed record DrawnBoard(int Tick, string TickClass, string Food, DrawnSnake?[] Snakes)
{
    public static DrawnBoard[] All { get; } = Array.ConvertAll(Round.Boards, Of);

    static DrawnBoard Of(Arena arena)
    {
        var view = new ArenaView(arena);
        return new DrawnBoard(arena.Ticks, view.TickClass, view.Food, [.. arena.Snakes.Select(Draw)]);
    }

    static DrawnSnake? Draw(SnakeState snake) =>
        snake.IsAlive
            ? new DrawnSnake(
                snake.Number,
                ArenaView.Line(snake.Body.AsSpan(), snake.Trail),
                ArenaView.Dash(snake),
                $"{snake.Heading}",
                snake.Head
            )
            : null;
}

internal sealed record DrawnSnake(int Number, string Line, string Dash, string Heading, Cell Head);
