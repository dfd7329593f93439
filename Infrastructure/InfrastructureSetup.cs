using System.Text.Encodings.Web;
using System.Text.Unicode;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Assets;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Infrastructure;

/// <summary>Everything that a server-driven app needs whatever its games are, the app's settings, and the path that each request takes.</summary>
internal static class InfrastructureSetup
{
    public static Settings AddInfrastructure(this WebApplicationBuilder builder)
    {
        var settings = new Settings(new SettingReader(builder.Configuration));
        Addresses.CheckFree(settings.Urls);
        builder.WebHost.UseUrls(settings.Urls).UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = CommandReader.LargestBody;
            // A stream lives as long as its request, however slowly it is read.
            kestrel.Limits.MinResponseDataRate = null;
        });
        builder.WebHost.UseSockets(sockets =>
        {
            sockets.CreateBoundListenSocket = DeadLinks.Listen;
            // A frame goes to the socket on the thread that wrote it. Requests still run on the thread pool.
            sockets.UnsafePreferInlineScheduling = true;
        });

        var services = builder.Services;
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        services.AddSingleton(settings).AddSingleton(TimeProvider.System).AddSingleton(Random.Shared);
        services.AddSingleton<DataFolder>().AddSingleton(provider =>
            settings.Postgres is { } postgres ? Databases.OpenPostgres(postgres) : Databases.OpenSqlite(provider.GetRequiredService<DataFolder>().Root));
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).AddSingleton<Templates>().AddSingleton<OpenStreams>().AddSingleton<Presence>();
        services.AddSingleton<Addresses>().AddSingleton<AssetFiles>().AddHostedService<LiveReload>();
        services.AddHealthChecks().AddCheck<Health>("database");
        services.AddMessaging();
        services.AddSessions(settings.BasePath);
        services.AddTelemetry(settings);
        services.AddSingleton(_ => new Passwords(Passwords.Hasher())).AddSingleton<AccountStore>();
        services.AddRateLimits(settings.Limits);
        return settings;
    }

    /// <summary>The guards are middleware, so no route can leave one out.</summary>
    public static void UseInfrastructure(this WebApplication app)
    {
        // The database first, so that NATS never starts in a folder that is not ours or beside a file that will not open.
        var settings = app.Services.GetRequiredService<Settings>();
        app.Services.GetRequiredService<Db.Database>();
        app.Services.GetRequiredService<IMessaging>();

        app.UseStreams();
        app.UseTrustedProxies();
        app.UsePathBase(settings.BasePath);
        app.UseSecurityHeaders();
        app.UseFailures();
        app.UseStatusCodePages();
        app.UseCrossSiteCheck();
        app.UseRouting();
        app.UseSessions();
        if (settings.Limits.Enabled) app.UseRateLimiter();
        app.UseCommands();

        app.MapGet("/assets/{name}", (string name, AssetFiles assets, HttpContext http) => assets.Serve(name, http)).ShortCircuit();
        Health.Map(app);
    }
}
