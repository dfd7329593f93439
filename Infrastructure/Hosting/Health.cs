using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>
/// <c>/healthz</c> says that the process answers; <c>/readyz</c> also tries the database, and a NATS that is not our
/// own child.
/// </summary>
internal sealed class Health(Database database, IMessaging messaging, IOptions<NatsOptions> nats) : IHealthCheck
{
    public static void Map(WebApplication app)
    {
        var probes = app.MapGroup("").WithMetadata(new HttpMethodMetadata(["GET", "HEAD"]));
        probes.MapHealthChecks("/healthz", new() { Predicate = _ => false, ResponseWriter = Write }).ShortCircuit();
        probes.MapHealthChecks("/readyz", new() { ResponseWriter = Write }).ShortCircuit();
    }

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            await database.Read(db => db.LastSessionEnd());
        }
        catch (StorageException error)
        {
            return HealthCheckResult.Unhealthy(error.Message);
        }
        var lacksNats = nats.Value.Url is not null && !messaging.IsUp;
        return lacksNats ? HealthCheckResult.Unhealthy("NATS is out of reach.") : HealthCheckResult.Healthy();
    }

    static Task Write(HttpContext http, HealthReport report)
    {
        var messaging = http.RequestServices.GetRequiredService<IMessaging>();
        return http.Response.WriteAsJsonAsync(
            new
            {
                status = report.Status.Word(),
                version = http.RequestServices.GetRequiredService<AppInfo>().Version,
                messaging = messaging.Name,
                messagingUp = messaging.IsUp,
                database = http.RequestServices.GetRequiredService<Database>().Name,
            }
        );
    }
}
