using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using RazorSlices;

namespace LivePages;

/// <summary>The calls that start an app on LivePages, and the path that each request takes.</summary>
public static class LivePagesSetup
{
    /// <summary>Adds everything that a server-driven app needs. Call it first.</summary>
    public static AppInfo AddLivePages(this WebApplicationBuilder builder)
    {
        var app = Startup.Prepare(builder);
        var server = builder.Configuration.ReadSettings<ServerOptions>();
        KestrelSetup.Configure(builder.WebHost, server);
        LibraryServices.AddTo(builder.Services, app, server);
        if (builder.Configuration.ReadSettings<FrameworkOptions>().TelemetryEndpoint is not null)
        {
            builder.Services.AddTelemetry(app);
        }

        return app;
    }

    /// <summary>Adds a <see cref="Store{T}"/> that keeps each record as JSON.</summary>
    /// <param name="kind">What the records are stored under. By default it is the type's name.</param>
    public static void AddJsonStore<T>(this IServiceCollection services, string? kind = null)
        where T : class
    {
        Immutability.Check(typeof(T));
        services.AddSingleton(new NeedsTablesOf("Store"));
        services.AddSingleton(new JsonStorage<T>(kind ?? typeof(T).Name));
        services.AddStore<T, JsonStorage<T>>();
        services.AddSingleton<IPlayerData, PlayersInJson<T>>();
    }

    /// <summary>Adds a <see cref="Store{T}"/> that keeps its records by your own SQL.</summary>
    public static void AddStore<T, TStorage>(this IServiceCollection services)
        where T : class
        where TStorage : Storage<T>
    {
        services.TryAddSingleton<TStorage>();
        services.AddSingleton<Storage<T>>(provider => provider.GetRequiredService<TStorage>());
        services.AddSingleton(provider => new Store<T>(provider, LibraryServices.NewInstances<T>(provider)));
    }

    /// <summary>
    /// Adds an options class. Each property with a <see cref="ConfigurationKeyNameAttribute"/> is a setting, its data
    /// annotations are checked before anything starts, and its description is its line of help.
    /// </summary>
    public static OptionsBuilder<TOptions> AddSettings<TOptions>(this IServiceCollection services)
        where TOptions : class =>
        services.AddOptions<TOptions>().Configure<IConfiguration>(SettingsBinding.Bind).ValidateOnStart();

    /// <summary>Adds a hosted service that other services can also ask for.</summary>
    public static void AddHostedSingleton<T>(this IServiceCollection services)
        where T : class, IHostedService =>
        services.AddSingleton<T>().AddHostedService(provider => provider.GetRequiredService<T>());

    /// <summary>
    /// Opens the data, and puts the guards before every route. They are middleware, so no route can leave one out. A
    /// singleton that is registered as <see cref="IMiddleware"/> runs among them, before any route is looked up.
    /// </summary>
    /// <param name="errorPage">What a browser is shown for a refusal or an error.</param>
    public static void UseLivePages(this WebApplication app, Func<Problem, RazorSlice>? errorPage = null)
    {
        var services = app.Services;
        Startup.OpenResources(app);
        services.GetRequiredService<ProblemWriter>().ErrorPage = errorPage;
        services.GetRequiredService<EveryEndpoint>().ApplyAtStartTo(app);

        app.UseFlash();
        app.UseStreams();
        app.UseTrustedProxies();
        app.UsePathBase(services.GetSettings<ServerOptions>().PathPrefix);
        app.UseSecurityHeaders();
        app.UseLanguages();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseCrossSiteCheck();
        foreach (var guard in services.GetServices<IMiddleware>())
        {
            app.Use(guard.InvokeAsync);
        }

        app.UseRouting();
        app.UseSessions();
        app.UseBanGuard();
        if (services.GetRequiredService<AppInfo>().HasLimits)
        {
            app.UseRateLimiter();
        }

        app.UseCommands();
        app.UsePresence();
        app.UseAuthorization();
        app.Use(services.GetRequiredService<ResentCommands>().RunOnce);

        app.MapGet("/assets/{**name}", (string name, AssetFiles assets, HttpContext http) => assets.Serve(name, http))
            .ShortCircuit();
        app.MapPresence();
        Health.Map(app);
    }
}
