using System.Data.Common;
using Games.Db;

namespace Games.Infrastructure.Hosting;

/// <summary>The one folder that holds everything, locked so that no second server uses it.</summary>
internal sealed class DataFolder : IDisposable
{
    readonly FileStream held;

    public DataFolder(Settings settings)
    {
        Root = settings.DataDir;
        var lockFile = Path.Combine(Root, "games.lock");
        try
        {
            // It holds the keys that sign cookies, so a new folder is its owner's alone.
            if (OperatingSystem.IsWindows()) Directory.CreateDirectory(Root);
            else Directory.CreateDirectory(Root, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            held = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockFile))
        {
            throw new StartupException($"Another server is using the data folder {Root}. Stop it, or change the setting DataDir.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"Cannot write to the data folder {Root} (the setting DataDir): {error.Message}");
        }
    }

    public string Root { get; }

    public string Nats => Path.Combine(Root, "nats");

    public static string DatabaseIn(string folder) => Path.Combine(folder, "games.db");

    public static Database OpenDatabase(string folder)
    {
        try
        {
            return new Database(DatabaseIn(folder));
        }
        catch (Exception error) when (error is DbException or StorageException)
        {
            throw new StartupException($"Cannot open {DatabaseIn(folder)}: {error.Message}");
        }
    }

    public void Dispose() => held.Dispose();
}
