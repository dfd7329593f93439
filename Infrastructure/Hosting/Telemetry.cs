using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace LivePages;

/// <summary>
/// Sends what the meters whose names start with the app's title measure, if the host has said
/// where.
/// </summary>
internal static class Telemetry
{
    public static void AddTelemetry(this IServiceCollection services, AppInfo app)
    {
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource.AddService(app.Name, serviceVersion: app.Version).AddEnvironmentVariableDetector()
            )
            .WithMetrics(metrics => metrics.AddMeter($"{app.Title}.*", "System.Runtime").AddAspNetCoreInstrumentation())
            .WithTracing(traces =>
                traces
                    .AddSource($"{app.Title}.*")
                    .AddAspNetCoreInstrumentation(requests => requests.Filter = IsWorthTracing)
            )
            .UseOtlpExporter();
    }

    // A stream would be one span, hours long.
    static bool IsWorthTracing(HttpContext http) =>
        http.Request.Path.Value?.EndsWith("/events", StringComparison.Ordinal) != true;
}
