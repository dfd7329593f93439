using Games.Infrastructure.Hosting;
using NATS.Client.Core;

namespace Games.Infrastructure.Messaging;

internal static class MessagingSetup
{
    public static void AddMessaging(this IServiceCollection services) => services.AddSingleton(Connect).AddSingleton<ChangeNotifier>();

    static IMessaging Connect(IServiceProvider services)
    {
        var settings = services.GetRequiredService<Settings>();
        var logs = services.GetRequiredService<ILoggerFactory>();
        var log = logs.CreateLogger<NatsMessaging>();

        if (settings.NatsUrl is { } url) return Connected(new NatsMessaging(External(url, settings), embedded: null, log));
        if ((settings.NatsServerPath ?? NatsServer.Find()) is not { } program)
        {
            log.LogWarning("No nats-server found, so messages stay in this process. To get it, run `./task download`, put it on PATH, or set Nats:ServerPath");
            return new InProcessMessaging();
        }

        var server = new NatsServer(program, services.GetRequiredService<DataFolder>().Nats, logs.CreateLogger<NatsServer>());
        log.LogInformation("Started nats-server as process {ProcessId} on port {Port}", server.ProcessId, server.Port);
        return Connected(new NatsMessaging(new() { Url = $"nats://127.0.0.1:{server.Port}", AuthOpts = new() { Token = server.Token } }, server, log));
    }

    static NatsOpts External(string url, Settings settings) => new()
    {
        Url = url,
        AuthOpts = new() { CredsFile = settings.NatsCredsFile },
        TlsOpts = new() { CaFile = settings.NatsCaFile, CertFile = settings.NatsCertFile, KeyFile = settings.NatsKeyFile },
    };

    static NatsMessaging Connected(NatsMessaging nats)
    {
        if (!nats.Connecting.Wait(TimeSpan.FromSeconds(2))) _ = nats.Explain();
        return nats;
    }
}
