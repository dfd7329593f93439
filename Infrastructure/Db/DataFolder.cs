using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>The one folder that holds everything, locked so that no second server uses it.</summary>
internal sealed class DataFolder : IDisposable
{
    readonly FileStream held;

    public DataFolder(IOptions<ServerOptions> options, AppInfo app)
    {
        Root = options.Value.DataDir;
        var lockFile = LockFileIn(Root, app);
        try
        {
            // It holds the keys that sign cookies, so a new folder is its owner's alone.
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(Root);
            }
            else
            {
                Directory.CreateDirectory(
                    Root,
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                );
            }

            held = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            DatabaseFile.SetAsideForeignLog(DatabaseIn(Root, app));
        }
        // What Linux, macOS and Windows say of a file that is locked.
        catch (IOException error) when ((error.HResult & 0xFFFF) is 11 or 35 or 32)
        {
            throw new StartupException(
                $"Another server is using the data folder {Root}. Stop it, or change the setting DataDir."
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StartupException(
                $"Cannot write to the data folder {Root} (the setting DataDir): {error.Message}"
            );
        }
    }

    public string Root { get; }

    public string Nats => Path.Combine(Root, "nats");

    public static string DatabaseIn(string folder, AppInfo app) => Path.Combine(folder, $"{app.Name}.db");

    public static string LockFileIn(string folder, AppInfo app) => Path.Combine(folder, $"{app.Name}.lock");

    public void Dispose() => held.Dispose();
}
