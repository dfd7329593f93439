using System.Text.Encodings.Web;
using System.Text.Unicode;
using Games.Db;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Assets;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Settings;
using Games.Infrastructure.Streams;

namespace Games.Infrastructure;

/// <summary>
/// Everything that a server-driven app needs whatever its games are, and the path that each request takes.
/// </summary>
internal static class InfrastructureSetup
{
    public static void AddInfrastructure(this WebApplicationBuilder builder)
    {
        var server = builder.Configuration.ReadSettings<ServerOptions>();
        var framework = builder.Configuration.ReadSettings<FrameworkOptions>();
        ConfigureKestrel(builder.WebHost, server);

        var services = builder.Services;
        services.AddSettings<ServerOptions>();
        services.AddSettings<FrameworkOptions>();
        services.AddSettings<DatabaseOptions>();
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton(StartSteadyClock);
        services.AddSingleton(Random.Shared);
        services.AddSingleton<Addresses>();
        services.AddSingleton<DataFolder>();
        services.AddSingleton(Databases.Open);
        services.AddHealthChecks().AddCheck<Health>("database");
        services.AddExceptionHandler<ExceptionHandler>();
        services.AddMessaging();
        services.AddStreams();
        services.AddAssets();
        services.AddSessions(server.PathPrefix);
        services.AddPolicies();
        services.AddAccounts();
        services.AddRateLimits();
        services.AddSettings<EntryOptions>();
        services.AddSingleton<EntryGuard>();
        if (framework.TelemetryEndpoint is not null)
        {
            services.AddTelemetry();
        }
    }

    /// <summary>The guards are middleware, so no route can leave one out.</summary>
    /// <returns>The group that features map their routes on.</returns>
    public static RouteGroupBuilder UseInfrastructure(this WebApplication app)
    {
        OpenResources(app.Services);

        app.UseStreams();
        app.UseTrustedProxies();
        app.UsePathBase(app.Services.GetSettings<ServerOptions>().PathPrefix);
        app.UseSecurityHeaders();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseCrossSiteCheck();
        app.Use(app.Services.GetRequiredService<EntryGuard>().Guard);
        app.UseRouting();
        app.UseBearerTokens();
        app.UseSessions();
        app.UseBanGuard();
        if (app.Services.GetSettings<LimitOptions>().Enabled)
        {
            app.UseRateLimiter();
        }

        app.UseCommands();
        app.UseAuthorization();

        var routes = app.MapGroup("").AddEndpointFilter(RequestBinder.RefuseInvalidRequest);
        routes.AnswerHeadLikeGet();
        routes
            .MapGet("/assets/{name}", (string name, AssetFiles assets, HttpContext http) => assets.Serve(name, http))
            .ShortCircuit();
        Health.Map(app);
        return routes;
    }

    // Each step runs only once those before it have passed. So a wrong setting or a taken port changes nothing on disk,
    // and NATS never starts in a folder that is not ours, or beside a database that will not open.
    static void OpenResources(IServiceProvider services)
    {
        services.ValidateSettings();
        Addresses.CheckFree(services.GetSettings<ServerOptions>().Urls);
        services.GetRequiredService<Database>();
        services.GetRequiredService<IMessaging>();
    }

    static SteadyClock StartSteadyClock(IServiceProvider services)
    {
        var clock = new SteadyClock(services.GetRequiredService<TimeProvider>());
        var lastUp = services.GetRequiredService<Database>().Read(db => db.LastUp());
        clock.CatchUpTo(lastUp.GetAwaiter().GetResult());
        return clock;
    }

    static void ConfigureKestrel(IWebHostBuilder host, ServerOptions server)
    {
        host.UseUrls(server.Urls);
        host.UseKestrelHttpsConfiguration();
        host.ConfigureKestrel(RenewedCertificate.Configure);
        host.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = CommandReader.MaxBodyBytes;
            // A stream lives as long as its request, however slowly it is read.
            kestrel.Limits.MinResponseDataRate = null;
        });
        host.UseSockets(sockets =>
        {
            sockets.CreateBoundListenSocket = DeadLinks.Listen;
            // A frame goes to the socket on the thread that wrote it. Requests still run on the thread pool.
            sockets.UnsafePreferInlineScheduling = true;
        });
    }

    static void AddStreams(this IServiceCollection services)
    {
        services.AddSettings<StreamOptions>();
        services.AddSingleton<LoggerFactory>();
        services.AddSingleton<ILoggerFactory, DeadLinkLogFilter>();
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.AddSingleton<Templates>();
        services.AddSingleton<WireFactory>();
        services.AddSingleton<OpenStreams>();
        services.AddSingleton<Presence>();
    }

    static void AddAssets(this IServiceCollection services)
    {
        services.AddSettings<AssetOptions>();
        services.AddSingleton<AssetFiles>();
        services.AddHostedService<LiveReload>();
    }

    static void AddAccounts(this IServiceCollection services)
    {
        services.AddSingleton(_ => new Passwords(Passwords.Hasher()));
        services.AddSingleton<AccountStore>();
    }
}
