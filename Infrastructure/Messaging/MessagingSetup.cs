using Microsoft.Extensions.Options;
using NATS.Client.Core;

namespace LivePages;

internal static class MessagingSetup
{
    public static IMessaging Connect(IServiceProvider services)
    {
        var options = services.GetRequiredService<IOptions<NatsOptions>>().Value;
        var log = services.GetRequiredService<ILogger<NatsMessaging>>();
        var name = services.GetRequiredService<AppInfo>().Name;
        if (options.Url is { } url)
        {
            var external = new NatsOpts
            {
                Name = name,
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
                    + "That is all that one server needs. To use NATS, put it on PATH or set Nats:ServerPath"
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
            Name = name,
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
