using Microsoft.Extensions.Options;

namespace LivePages;

/// <summary>The data that a command's settings lead to. Unlike a server, a command never makes any.</summary>
internal sealed class ExistingData
{
    readonly AppInfo app;
    readonly ServerOptions server;

    public ExistingData(CommandLine commandLine)
    {
        string[] host =
        [
            "--hostBuilder:reloadConfigOnChange=false",
            $"--applicationName={commandLine.App.Assembly.GetName().Name}",
        ];
        var builder = WebApplication.CreateSlimBuilder([.. host, .. commandLine.SettingFlags]);
        app = Startup.Prepare(builder);
        server = builder.Configuration.ReadSettings<ServerOptions>();
        Postgres = builder.Configuration.ReadSettings<DatabaseOptions>().Postgres;
    }

    public string? Postgres { get; }

    public string Folder()
    {
        if (!File.Exists(DataFolder.DatabaseIn(server.DataDir, app)))
        {
            throw new StartupException($"There is no database in {server.DataDir} (the setting DataDir).");
        }

        return server.DataDir;
    }

    public DataFolder LockFolder() => new(Options.Create(server), app);

    /// <summary>A command has no services to say which of the library's tables are used, but the database has them.</summary>
    public Databases Databases(bool hasJsonStore = false)
    {
        NeedsTablesOf[] needs = hasJsonStore ? [new("Sessions"), new("Store")] : [new("Sessions")];
        return new Databases(app, needs, new Metrics(app));
    }

    /// <summary>Opens the database without migrating it, since an older server may be using it.</summary>
    public Database Open() =>
        Postgres is null
            ? Databases().OpenSqlite(Folder(), mayMigrate: false)
            : Databases().OpenPostgres(Postgres, mayMigrate: false);
}
