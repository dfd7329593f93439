using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;

namespace Games.Tests.Infrastructure;

public class TelemetryTests
{
    [Fact]
    public async Task Telemetry_reaches_a_collector_once_one_is_named()
    {
        ConcurrentQueue<(string Kind, string Body)> received = [];
        bool HasReceived(string kind, string name) => received.Any(one => one.Kind == kind && one.Body.Contains(name));

        var builder = WebApplication.CreateSlimBuilder([
            "--urls",
            "http://127.0.0.1:0",
            "--Logging:LogLevel:Default",
            "None",
        ]);
        await using var collector = builder.Build();
        collector.MapPost("/v1/{kind}", async (string kind, HttpRequest request) =>
        {
            var body = await new StreamReader(request.Body).ReadToEndAsync();
            received.Enqueue((kind, body));
        });
        await collector.StartAsync();

        using var server = new ServerProcess();
        await server.Run(
            $"--OTEL_EXPORTER_OTLP_ENDPOINT={collector.Urls.Single()}",
            "--OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf",
            "--OTEL_METRIC_EXPORT_INTERVAL=200",
            "--OTEL_BSP_SCHEDULE_DELAY=200"
        );
        using var green = new Client(server, "green");
        var game = await green.Create("/snake?mode=solo");
        using var stream = await green.Watch(game);
        await green.Post($"{game}/start");
        await green.Post($"{game}/turn?dir=north");

        string[] metrics =
        [
            "streams.open",
            "rooms.open",
            "frames.sent",
            "frames.skipped",
            "tick.lateness",
            "commit.duration",
            "refusals",
        ];
        await Wait.Until(() => metrics.All(name => HasReceived("metrics", $"games.{name}")));
        await Wait.Until(() => HasReceived("traces", "/snake/{id}/start") && HasReceived("traces", "database write"));
    }
}
