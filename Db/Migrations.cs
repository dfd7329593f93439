using System.Data;
using Dapper;
using DbUp;
using DbUp.Builder;

namespace Games.Db;

/// <summary>
/// Runs the files in <c>Migrations/</c> that a database has not seen, in name order, all or nothing.
/// </summary>
internal static class Migrations
{
    const string Folder = "migrations/";

    static readonly string[] SqlFiles = Array.FindAll(typeof(Migrations).Assembly.GetManifestResourceNames(), name =>
        name.StartsWith(Folder, StringComparison.Ordinal)
    );

    static readonly string[] Known = [.. SqlFiles.Append(NameFormsMigration.Name).Order(StringComparer.Ordinal)];

    /// <summary>
    /// The migrations that have not run yet. This changes nothing, and refuses a database that this version must not
    /// touch.
    /// </summary>
    public static string[] Pending(IDbConnection db, List<string> tables)
    {
        if (tables.Count == 0)
        {
            return Known;
        }

        if (!tables.Contains("SchemaVersions", StringComparer.OrdinalIgnoreCase))
        {
            throw new StorageException("it is not a database of this program.");
        }

        var applied = db.Query<string>("select ScriptName from SchemaVersions").AsList();
        if (applied.Except(Known).Any())
        {
            throw new StorageException("it was written by a newer version. Run that version, or restore a backup.");
        }

        return [.. Known.Except(applied)];
    }

    /// <summary>A SQLite database that holds anything is copied first, beside itself.</summary>
    public static void Apply(IDbConnection db, string path, string connectionString, string[] pending)
    {
        if (pending.Length == 0)
        {
            return;
        }

        var holdsData = pending.Length < Known.Length;
        if (holdsData)
        {
            var firstNumber = pending[0].Substring(Folder.Length, 4);
            DatabaseFile.Copy(db, Path.ChangeExtension(path, $"before-{firstNumber}.db"));
        }
        Run(DeployChanges.To.SqliteDatabase(connectionString));
    }

    public static void Run(UpgradeEngineBuilder target)
    {
        var result = target
            .WithScriptsEmbeddedInAssembly(typeof(Migrations).Assembly, SqlFiles.Contains)
            .WithScript(NameFormsMigration.Name, new NameFormsMigration())
            .WithVariablesDisabled()
            .WithTransaction()
            .LogToNowhere()
            .Build()
            .PerformUpgrade();
        if (!result.Successful)
        {
            throw new StorageException($"it could not be migrated, and is as it was: {result.Error.Message}");
        }
    }
}
