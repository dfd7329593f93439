using System.Reflection.Metadata;
using LivePages;

[assembly: MetadataUpdateHandler(typeof(LiveReload))]

namespace LivePages;

/// <summary>
/// In development, reloads open pages after an edit. It changes the page stamp and ends all streams, so each page
/// reconnects, finds that it is out of date, and reloads, exactly as it does after a deployment.
/// </summary>
internal sealed class LiveReload(AssetFiles assets, OpenStreams streams) : BackgroundService
{
    static readonly SemaphoreSlim Edits = new(0);

    /// <summary>
    /// The runtime calls this by name once <c>dotnet watch</c> has applied an edit to C# or a template.
    /// </summary>
    internal static void UpdateApplication(Type[]? _) => Edits.Release();

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        if (assets.Folder is null)
        {
            return;
        }

        using var watcher = new FileSystemWatcher(assets.Folder)
        {
            EnableRaisingEvents = true,
            IncludeSubdirectories = true,
        };
        watcher.Changed += (_, _) => Edits.Release();
        watcher.Created += (_, _) => Edits.Release();
        watcher.Renamed += (_, _) => Edits.Release();

        while (true)
        {
            await Edits.WaitAsync(stopping);
            await WaitUntilQuiet(stopping);
            assets.Load();
            streams.Close(_ => true);
        }
    }

    // A build writes several files.
    static async Task WaitUntilQuiet(CancellationToken stopping)
    {
        var hasMoreEdits = true;
        while (hasMoreEdits)
        {
            hasMoreEdits = await Edits.WaitAsync(100, stopping);
        }
    }
}
