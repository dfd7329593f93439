using System.Reflection;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Configuration.CommandLine;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>What a host sees of a server's start: how settings are found, and what is logged.</summary>
internal static class Startup
{
    static readonly Dictionary<string, string?> DefaultLogLevels = new()
    {
        ["Logging:LogLevel:Microsoft"] = "Warning",
        // It warns that keys are stored unencrypted, which docs/security.md says too, and about each dead cookie.
        ["Logging:LogLevel:Microsoft.AspNetCore.DataProtection"] = "Error",
        // At any other level it gives every request a log scope and an activity, which a stream then holds.
        ["Logging:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics"] = "None",
        // A failure to start is reported in one line.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
    };

    /// <summary>Adds the app's own variables to its configuration, and sets up its log.</summary>
    public static AppInfo Prepare(WebApplicationBuilder builder)
    {
        AppDomain.CurrentDomain.UnhandledException -= ExitWithOneLine;
        AppDomain.CurrentDomain.UnhandledException += ExitWithOneLine;

        var assembly = Assembly.Load(builder.Environment.ApplicationName);
        AddSources(builder.Configuration, prefix: $"{new AppInfo(assembly).Name.ToUpperInvariant()}_");
        AddLog(builder);

        var hasPostgres = builder.Configuration.ReadSettings<DatabaseOptions>().Postgres is not null;
        return new AppInfo(assembly)
        {
            HasLimits = builder.Configuration.ReadSettings<LimitOptions>().Enabled,
            HasSharedDatabase = hasPostgres,
            IsClusterNode = hasPostgres && builder.Configuration.ReadSettings<NatsOptions>().Url is not null,
        };
    }

    // Each step runs only once those before it have passed. So a wrong setting or a taken port changes nothing on disk,
    // and NATS never starts in a folder that is not ours, or beside a database that will not open.
    public static void OpenResources(WebApplication app)
    {
        var server = app.Services.GetSettings<ServerOptions>();
        app.Services.GetRequiredService<IStartupValidator>().Validate();
        Addresses.CheckFree(server.Urls);

        // The templates need nothing else, so another core prepares them meanwhile.
        var assembly = app.Services.GetRequiredService<AppInfo>().Assembly;
        var templates = Task.Run(() => Templates.PrepareAllIn(assembly));
        app.Services.GetRequiredService<Database>();
        app.Services.GetRequiredService<IMessaging>();
        templates.GetAwaiter().GetResult();

        // The host waits for the cookies' keys before it listens. This reads or makes them while the routes are built.
        // If that fails, the host's own attempt reports it.
        _ = Task.Run(() => app.Services.GetDataProtector("start").Protect(""));

        app.Lifetime.ApplicationStarted.Register(() =>
        {
            LogAddresses(app, server);
            LogStorage(app, server);
        });
    }

    static void ExitWithOneLine(object sender, UnhandledExceptionEventArgs unhandled)
    {
        if (unhandled.ExceptionObject is StartupException reason)
        {
            Console.Error.WriteLine(reason.Message);
            Environment.Exit(1);
        }
    }

    // A flag overrides a variable, which overrides appsettings.json.
    static void AddSources(ConfigurationManager configuration, string prefix)
    {
        var flags = configuration.Sources.OfType<CommandLineConfigurationSource>().LastOrDefault();
        configuration.AddEnvironmentVariables(prefix);
        configuration.AddCommandLine([.. flags?.Args ?? []]);
        configuration.Sources.Insert(0, new MemoryConfigurationSource { InitialData = DefaultLogLevels });
    }

    static void AddLog(WebApplicationBuilder builder)
    {
        var isForPeople = !Console.IsOutputRedirected || builder.Environment.IsDevelopment();
        if (!isForPeople)
        {
            builder.Logging.AddJsonConsole(json =>
            {
                json.UseUtcTimestamp = true;
                json.TimestampFormat = "yyyy-MM-ddTHH:mm:ss.fffZ";
            });
        }
        else
        {
            builder.Logging.AddSimpleConsole(text =>
            {
                text.SingleLine = true;
                text.TimestampFormat = "HH:mm:ss ";
            });
        }
    }

    static void LogAddresses(WebApplication app, ServerOptions server)
    {
        var info = app.Services.GetRequiredService<AppInfo>();
        var addresses = app.Services.GetRequiredService<Addresses>();
        app.Logger.LogInformation(
            "{App} {Version} is ready. Open {Address}",
            info.Title,
            info.Version,
            $"{addresses.Local}{server.PathPrefix}/"
        );
        if (addresses.HomeNetwork is { } home)
        {
            app.Logger.LogInformation("On your home network: {Address}", $"{home}{server.PathPrefix}/");
        }
    }

    static void LogStorage(WebApplication app, ServerOptions server)
    {
        var hasPostgres = app.Services.GetSettings<DatabaseOptions>().Postgres is not null;
        var hasOwnNats = app.Services.GetSettings<NatsOptions>().Url is null;
        if (hasPostgres && hasOwnNats)
        {
            app.Logger.LogWarning("Without the setting Nats:Url, this must be the only server on its database");
        }

        var folder = hasPostgres && !hasOwnNats ? "none, as PostgreSQL and NATS keep everything" : server.DataDir;
        app.Logger.LogInformation("Data folder: {Folder}", folder);
        if (app.Services.GetRequiredService<Database>() is SqliteDatabase { IsNew: true })
        {
            app.Logger.LogInformation(
                "Made a new database: {File}",
                DataFolder.DatabaseIn(server.DataDir, app.Services.GetRequiredService<AppInfo>())
            );
        }
    }
}
