using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Games.Tests.Support;

/// <summary>A Battlesnake server on loopback, which keeps all that it is sent.</summary>
internal sealed class FakeBattlesnake : IAsyncDisposable
{
    readonly WebApplication app;

    FakeBattlesnake(int port, Func<JsonNode, CancellationToken, Task<string>> move)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls($"http://127.0.0.1:{port}");
        app = builder.Build();
        app.MapGet("/", () => new { apiversion = "1" });
        app.MapPost("/{step}", async (string step, JsonObject state, HttpContext http) =>
        {
            Calls.Enqueue((step, state));
            var answer = step == "move" ? await move(state, http.RequestAborted) : "ok";
            return Results.Text(answer);
        });
    }

    public Uri Url => new(app.Urls.Single());
    public ConcurrentQueue<(string Step, JsonNode State)> Calls { get; } = [];

    /// <param name="move">Gives the body of the answer.</param>
    public static async Task<FakeBattlesnake> Start(Func<JsonNode, CancellationToken, Task<string>> move, int port = 0)
    {
        var bot = new FakeBattlesnake(port, move);
        await bot.app.StartAsync();
        return bot;
    }

    public Task Gets(string step) => Wait.Until(() => Calls.Any(call => call.Step == step), $"/{step}");

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
