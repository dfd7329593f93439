using System.Net.Sockets;
using System.Security.Cryptography;
using Games.Db;

namespace Games.Infrastructure.Hosting;

/// <summary>What a host sees: how settings are found, what is logged, and the first and last lines.</summary>
internal static class Startup
{
    /// <summary>Whether an argument is neither a flag nor a flag's value. Configuration would skip it in silence.</summary>
    public static bool HasStrayWord(string[] args) => args.Where((arg, at) =>
        !arg.StartsWith("--", StringComparison.Ordinal) && !arg.Contains('=') && (at == 0 || args[at - 1] is not ['-', '-', ..] || args[at - 1].Contains('='))).Any();

    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        if (args is [.., ['-', '-', ..] last] && !last.Contains('=')) throw new StartupException($"The flag {last} needs a value.");

        // Watching appsettings.json would watch every file under whatever folder the program was started in.
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false", .. args]);
        builder.Configuration.AddEnvironmentVariables("GAMES_").AddCommandLine(args);
        builder.Configuration.Sources.Insert(0, new Microsoft.Extensions.Configuration.Memory.MemoryConfigurationSource
        {
            InitialData = new Dictionary<string, string?>
            {
                ["Logging:LogLevel:Microsoft"] = "Warning",
                // It warns that keys are stored unencrypted, which docs/security.md says too, and about each dead cookie.
                ["Logging:LogLevel:Microsoft.AspNetCore.DataProtection"] = "Error",
                // At any other level it gives every request a log scope and an activity, which a stream then holds.
                ["Logging:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics"] = "None",
                // A failure to start is reported below, in one line.
                ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
            },
        });

        if (Console.IsOutputRedirected) builder.Logging.AddJsonConsole(json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, "yyyy-MM-ddTHH:mm:ss.fffZ"));
        else builder.Logging.AddSimpleConsole(text => (text.SingleLine, text.TimestampFormat) = (true, "HH:mm:ss "));
        return builder;
    }

    public static async Task Serve(WebApplication app, string[] args)
    {
        await using (app)
        {
            var flags = args.Where(arg => arg.StartsWith("--", StringComparison.Ordinal)).Select(flag => flag[2..].Split('=')[0]);
            foreach (var name in flags.Where(name => !app.Services.GetRequiredService<Settings>().Knows(name)))
            {
                app.Logger.LogWarning("There is no setting {Name}, so it is ignored. See games --help", name);
            }
            await Start(app);
            await app.WaitForShutdownAsync();
        }
    }

    public static async Task<int> ExitCodeOf(Func<Task> command)
    {
        try
        {
            await command();
            return Environment.ExitCode;
        }
        catch (Exception error) when (error is StartupException or InvalidDataException or StorageException)
        {
            await Console.Error.WriteLineAsync(error.Message.ReplaceLineEndings(" "));
            return 1;
        }
    }

    public static async Task Start(WebApplication app)
    {
        var (settings, database) = (app.Services.GetRequiredService<Settings>(), app.Services.GetRequiredService<Database>());
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException or UnauthorizedAccessException or CryptographicException)
        {
            throw new StartupException($"Cannot listen on {string.Join(';', settings.Urls)} (the setting urls): {error.Message}");
        }

        var addresses = app.Services.GetRequiredService<Addresses>();
        app.Logger.LogInformation("Games {Version} is ready. Open {Address}", Health.Version, $"{addresses.Local}{settings.BasePath}/");
        if (addresses.HomeNetwork is { } home) app.Logger.LogInformation("On your home network: {Address}", $"{home}{settings.BasePath}/");
        if (settings is { Postgres: not null, IsCluster: false }) app.Logger.LogWarning("Without the setting Nats:Url, this must be the only server on its database");
        app.Logger.LogInformation("Data folder: {Folder}", settings.IsCluster ? "none, as PostgreSQL and NATS keep everything" : settings.DataDir);
        if (database is SqliteDatabase { IsNew: true }) app.Logger.LogInformation("Made a new database: {File}", DataFolder.DatabaseIn(settings.DataDir));
    }
}
