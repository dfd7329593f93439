using DbUp;

namespace Games.Db;

/// <summary>Runs the embedded <c>Migrations/*.sql</c> that a database has not seen, in name order, all or nothing.</summary>
internal static class Migrations
{
    public static void Apply(string connectionString)
    {
        var result = DeployChanges.To.SqliteDatabase(connectionString)
            .WithScriptsEmbeddedInAssembly(typeof(Migrations).Assembly, name => name.StartsWith("migrations/", StringComparison.Ordinal))
            .WithVariablesDisabled()
            .WithTransaction()
            .LogToNowhere()
            .Build()
            .PerformUpgrade();
        if (!result.Successful) throw new StorageException(result.Error);
    }
}
