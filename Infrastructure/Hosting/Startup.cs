using System.Net.Sockets;
using System.Security.Cryptography;
using Games.Db;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Settings;
using Microsoft.Extensions.Configuration.Memory;

namespace Games.Infrastructure.Hosting;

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
        // A failure to start is reported by Start, in one line.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
    };

    // Flags that begin with one of these words are the framework's.
    static readonly string[] FrameworkSections =
    [
        "kestrel",
        "logging",
        "otel",
        "environment",
        "allowedhosts",
        "contentroot",
    ];

    public static WebApplicationBuilder CreateBuilder(string[] flags)
    {
        // Watching appsettings.json would watch every file under whatever folder the program was started in.
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false", .. flags]);
        builder.Configuration.AddEnvironmentVariables("GAMES_").AddCommandLine(flags);
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource { InitialData = DefaultLogLevels });

        if (Console.IsOutputRedirected)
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
        return builder;
    }

    public static async Task Serve(WebApplication app, string[] flags)
    {
        await using (app)
        {
            WarnOfUnknownFlags(app, flags);
            await Start(app);
            await app.WaitForShutdownAsync();
            ThrowIfAServiceFailed(app);
        }
    }

    public static async Task Start(WebApplication app)
    {
        var server = app.Services.GetSettings<ServerOptions>();
        try
        {
            await app.StartAsync();
        }
        catch (Exception error)
            when (error
                    is IOException
                        or SocketException
                        or InvalidOperationException
                        or UnauthorizedAccessException
                        or CryptographicException
            )
        {
            throw new StartupException(
                $"Cannot listen on {string.Join(';', server.Urls)} (the setting urls): {error.Message}"
            );
        }
        LogAddresses(app, server);
        LogStorage(app, server);
    }

    // The host stops when a background service fails, but as if it had been asked to. A supervisor must see the
    // failure.
    static void ThrowIfAServiceFailed(WebApplication app)
    {
        foreach (var service in app.Services.GetServices<IHostedService>().OfType<BackgroundService>())
        {
            if (service.ExecuteTask?.Exception?.InnerException is { } error and not OperationCanceledException)
            {
                throw new StartupException($"Stopped, because {service.GetType().Name} failed: {error.Message}");
            }
        }
    }

    // Configuration takes any name, so a typo would pass in silence.
    static void WarnOfUnknownFlags(WebApplication app, string[] flags)
    {
        var known = app
            .Services.GetServices<Setting>()
            .Select(setting => setting.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var flag in flags.Where(CommandLine.IsFlag))
        {
            var name = flag[2..].Split('=')[0];
            var section = name.Split(':', '_')[0];
            var withoutListIndex = name.TrimEnd(":0123456789".ToCharArray());
            if (
                !known.Contains(withoutListIndex)
                && !FrameworkSections.Contains(section, StringComparer.OrdinalIgnoreCase)
            )
            {
                app.Logger.LogWarning("There is no setting {Name}, so it is ignored. See games --help", name);
            }
        }
    }

    static void LogAddresses(WebApplication app, ServerOptions server)
    {
        var addresses = app.Services.GetRequiredService<Addresses>();
        app.Logger.LogInformation(
            "Games {Version} is ready. Open {Address}",
            Health.Version,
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
            app.Logger.LogInformation("Made a new database: {File}", DataFolder.DatabaseIn(server.DataDir));
        }
    }
}
