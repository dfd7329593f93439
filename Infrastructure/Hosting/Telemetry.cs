using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Games.Infrastructure.Hosting;

/// <summary>
/// Each folder declares its own instruments, on a meter named for it. This sends them somewhere, if the host has said
/// where.
/// </summary>
internal static class Telemetry
{
    public static void AddTelemetry(this IServiceCollection services)
    {
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource.AddService("games", serviceVersion: Health.Version).AddEnvironmentVariableDetector()
            )
            .WithMetrics(metrics => metrics.AddMeter("Games.*", "System.Runtime").AddAspNetCoreInstrumentation())
            .WithTracing(traces =>
                traces.AddSource("Games.*").AddAspNetCoreInstrumentation(requests => requests.Filter = IsWorthTracing)
            )
            .UseOtlpExporter();
    }

    // A stream would be one span, hours long.
    static bool IsWorthTracing(HttpContext http) =>
        http.Request.Path.Value?.EndsWith("/events", StringComparison.Ordinal) != true;
}
