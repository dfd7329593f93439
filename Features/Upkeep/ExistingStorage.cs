using Games.Db;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Settings;
using Microsoft.Extensions.Options;

namespace Games.Features.Upkeep;

/// <summary>The storage that a command's settings lead to. Unlike a server, a command never makes a new one.</summary>
internal sealed class ExistingStorage
{
    readonly ServerOptions server;

    public ExistingStorage(string[] settingFlags)
    {
        var configuration = Startup.CreateBuilder(settingFlags).Configuration;
        server = configuration.ReadSettings<ServerOptions>();
        Postgres = configuration.ReadSettings<DatabaseOptions>().Postgres;
    }

    public string? Postgres { get; }

    public string Folder()
    {
        if (!File.Exists(DataFolder.DatabaseIn(server.DataDir)))
        {
            throw new StartupException($"There is no database in {server.DataDir} (the setting DataDir).");
        }

        return server.DataDir;
    }

    public DataFolder LockFolder() => new(Options.Create(server));

    /// <summary>Opens the database without migrating it, since an older server may be using it.</summary>
    public Database Open() =>
        Postgres is null
            ? Databases.OpenSqlite(Folder(), mayMigrate: false)
            : Databases.OpenPostgres(Postgres, mayMigrate: false);
}
