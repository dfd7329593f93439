using System.Net.Sockets;
using System.Security.Cryptography;

namespace LivePages;

/// <summary>Runs the server from a command line, and turns each way of failing into one line.</summary>
internal sealed class Serving(AppInfo info, List<Setting> settings, string[] flags)
{
    // Flags that begin with one of these words are the framework's.
    static readonly string[] FrameworkSections =
    [
        "kestrel",
        "logging",
        "otel",
        "environment",
        "allowedhosts",
        "contentroot",
        "applicationname",
    ];

    public async Task Serve(WebApplication built)
    {
        await using var app = built;
        WarnOfUnknownFlags(app);
        try
        {
            await app.StartAsync();
        }
        catch (Exception error)
            when (error
                    is IOException
                        or SocketException
                        or InvalidOperationException { Source: "Microsoft.AspNetCore.Server.Kestrel.Core" }
                        or UnauthorizedAccessException
                        or CryptographicException
            )
        {
            var urls = string.Join(';', app.Services.GetSettings<ServerOptions>().Urls);
            throw new StartupException($"Cannot listen on {urls} (the setting urls): {error.Message}");
        }

        var services = app.Services.GetServices<IHostedService>().OfType<BackgroundService>().ToList();
        await app.WaitForShutdownAsync();
        services.ForEach(ThrowIfFailed);
    }

    // The host stops when a background service fails, but as if it had been asked to. A supervisor must see the failure.
    static void ThrowIfFailed(BackgroundService service)
    {
        if (service.ExecuteTask?.Exception?.InnerException is { } error and not OperationCanceledException)
        {
            throw new StartupException($"Stopped, because {service.GetType().Name} failed: {error.Message}");
        }
    }

    // Configuration takes any name, so a typo would pass in silence.
    void WarnOfUnknownFlags(WebApplication app)
    {
        var known = settings.Select(setting => setting.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var flag in flags)
        {
            var name = flag[2..].Split('=')[0];
            var withoutListIndex = name.TrimEnd(":0123456789".ToCharArray());
            var isTheFrameworks = FrameworkSections.Contains(name.Split(':', '_')[0], StringComparer.OrdinalIgnoreCase);
            if (!known.Contains(withoutListIndex) && !isTheFrameworks)
            {
                app.Logger.LogWarning(
                    "There is no setting {Name}, so it is ignored. See {App} --help",
                    name,
                    info.Name
                );
            }
        }
    }
}
