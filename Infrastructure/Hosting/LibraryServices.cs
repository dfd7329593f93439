using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace LivePages;

/// <summary>Every service of the library.</summary>
internal static class LibraryServices
{
    public static void AddTo(IServiceCollection services, AppInfo app, ServerOptions server)
    {
        AddBasics(services, app);
        AddStorage(services);
        AddMessaging(services);
        services.AddSessions(app, server.PathPrefix);
        services.AddPolicies();
        services.AddSingleton(GuestsWhoseStreamsFollow);
        services.AddRateLimits();
        AddStreams(services, app);
        AddPages(services);
        services.AddLanguages(app);
    }

    static void AddBasics(IServiceCollection services, AppInfo app)
    {
        services.AddSettings<ServerOptions>();
        services.AddSettings<LimitOptions>();
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        services.AddSingleton(app);
        services.AddSingleton<Metrics>();
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton<SteadyClock>();
        services.AddSingleton(Random.Shared);
        services.AddSingleton<Addresses>();
        services.AddSingleton<SiteUrls>();
        services.AddHealthChecks().AddCheck<Health>("database");
    }

    static void AddStorage(IServiceCollection services)
    {
        services.AddSettings<DatabaseOptions>();
        services.AddSingleton<DataFolder>();
        services.AddSingleton<Databases>();
        services.AddSingleton(Databases.Open);
    }

    static void AddMessaging(IServiceCollection services)
    {
        services.AddSettings<NatsOptions>();
        services.AddSingleton(MessagingSetup.Connect);
        services.AddSingleton(provider => new ChangeNotifier(provider.GetRequiredService<IMessaging>())
        {
            IsAlone = provider.GetSettings<NatsOptions>().Url is null,
        });
        services.AddSingleton<ILostNotificationCheck>(provider => provider.GetRequiredService<ChangeNotifier>());
        services.AddHostedService<LostNotificationPoller>();
    }

    static void AddStreams(IServiceCollection services, AppInfo app)
    {
        services.AddSettings<StreamOptions>();
        services.AddSingleton<LoggerFactory>();
        services.AddSingleton<ILoggerFactory, DeadLinkLogFilter>();
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.AddSingleton<Templates>();
        services.AddSingleton<WireFactory>();
        services.AddSingleton(provider => new OpenStreams(provider));
        services.AddSingleton<Presence>();
        services.AddHostedService<EndedSessions>();
        if (app.IsClusterNode)
        {
            services.AddHostedService<PresenceSync>();
        }
    }

    static void AddPages(IServiceCollection services)
    {
        services.AddSettings<AssetOptions>();
        services.AddSingleton(provider => new AssetFiles(provider));
        services.AddHostedService<LiveReload>();
        services.AddSingleton<PageParts>();
        services.AddSingleton<ResentCommands>();
        services.AddSingleton<EveryEndpoint>();
        services.AddSingleton<IStartupFilter>(provider => provider.GetRequiredService<EveryEndpoint>());
        services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
        services.AddExceptionHandler<ExceptionHandler>();

        // Ours is added first, so it is asked before the framework's.
        services.AddSingleton<ProblemWriter>();
        services.AddSingleton<IProblemDetailsWriter>(provider => provider.GetRequiredService<ProblemWriter>());
        services.AddProblemDetails();
    }

    static Guests GuestsWhoseStreamsFollow(IServiceProvider services)
    {
        var guests = new Guests(services);
        var presence = services.GetRequiredService<Presence>();
        var streams = services.GetRequiredService<OpenStreams>();
        guests.Named += visitor =>
        {
            presence.RecordCommand(visitor.Id);

            // Someone who had no cookie has no stream either.
            if (!visitor.IsNew)
            {
                streams.Update(visitor);
            }
        };
        return guests;
    }

    /// <summary>With SQLite this process is the only writer, so a cached record cannot be stale.</summary>
    public static Instances<T> NewInstances<T>(IServiceProvider services)
        where T : class
    {
        var clock = services.GetRequiredService<TimeProvider>();
        if (!services.GetRequiredService<AppInfo>().HasSharedDatabase)
        {
            return new Instances<T>(clock);
        }
        return new SharedInstances<T>(
            clock,
            services.GetRequiredService<Database>(),
            services.GetRequiredService<Storage<T>>()
        );
    }
}
