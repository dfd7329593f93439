using Games.Infrastructure.Hosting;
using Games.Infrastructure.Settings;
using Microsoft.Extensions.Options;
using NATS.Client.Core;

namespace Games.Infrastructure.Messaging;

internal static class MessagingSetup
{
    public static void AddMessaging(this IServiceCollection services)
    {
        services.AddSettings<NatsOptions>();
        services.AddSingleton(Connect);
        services.AddSingleton<ChangeNotifier>();
        services.AddSingleton<ILostNotificationCheck>(provider => provider.GetRequiredService<ChangeNotifier>());
        services.AddHostedService<LostNotificationPoller>();
    }

    static IMessaging Connect(IServiceProvider services)
    {
        var options = services.GetRequiredService<IOptions<NatsOptions>>().Value;
        var log = services.GetRequiredService<ILogger<NatsMessaging>>();
        if (options.Url is { } url)
        {
            var external = new NatsOpts
            {
                Url = url,
                AuthOpts = new() { CredsFile = options.CredsFile },
                TlsOpts = new()
                {
                    CaFile = options.CaFile,
                    CertFile = options.CertFile,
                    KeyFile = options.KeyFile,
                },
            };
            return WaitForConnection(new NatsMessaging(external, embedded: null, log));
        }

        var program = options.ServerPath ?? NatsServer.Find();
        if (program is null)
        {
            log.LogWarning(
                "No nats-server found, so messages stay in this process. "
                    + "To get it, run `./task download`, put it on PATH, or set Nats:ServerPath"
            );
            return new InProcessMessaging();
        }

        var folder = services.GetRequiredService<DataFolder>().Nats;
        var server = new NatsServer(
            Path.GetFullPath(program),
            folder,
            services.GetRequiredService<ILogger<NatsServer>>()
        );
        log.LogInformation("Started nats-server as process {ProcessId} on port {Port}", server.ProcessId, server.Port);
        var loopback = new NatsOpts
        {
            Url = $"nats://127.0.0.1:{server.Port}",
            AuthOpts = new() { Token = server.Token },
        };
        return WaitForConnection(new NatsMessaging(loopback, server, log));
    }

    static NatsMessaging WaitForConnection(NatsMessaging nats)
    {
        var isConnected = nats.Connecting.Wait(TimeSpan.FromSeconds(2));
        if (!isConnected)
        {
            _ = nats.LogWhyNotConnected();
        }

        return nats;
    }
}
