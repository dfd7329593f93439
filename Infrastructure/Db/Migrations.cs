using System.Data;
using System.Reflection;
using Dapper;
using DbUp.Builder;
using DbUp.Engine;

namespace LivePages;

/// <summary>A script in a folder named <c>Migrations</c>. The folder around that one owns it.</summary>
/// <param name="File">Starts with its number, as in <c>0001_rooms.sql</c>.</param>
/// <param name="Depth">Of those with one number, the ones in outer folders run first.</param>
internal sealed record Migration(string Owner, string File, int Depth, Func<Func<IDbCommand>, string> Script)
{
    /// <summary>What the journal calls it. It stays the same if its owner's folder moves.</summary>
    public string Name => $"{Owner}/{File}";

    public string Number => File.Split('_')[0];
}

/// <summary>
/// The library's migrations, and then the app's, each in the order of their numbers. Those that a database has not seen
/// are run, all or nothing.
/// </summary>
internal sealed class Migrations
{
    const string Prefix = "migrations/";

    readonly Migration[] known;

    // The names under which a release ran scripts that have since been split among their owners.
    readonly string[] released;

    /// <param name="libraryParts">The library's folders whose tables this app needs.</param>
    public Migrations(AppInfo app, params IEnumerable<string> libraryParts)
    {
        var ofLibrary =
            from migration in InOrder(SqlIn(typeof(Migrations).Assembly))
            where libraryParts.Contains(migration.Owner)
            select migration with
            {
                Owner = $"LivePages.{migration.Owner}",
            };
        known = [.. ofLibrary, .. InOrder(SqlIn(app.Assembly).Concat(CodeIn(app.Assembly)))];
        var lists = ResourcesOf(app.Assembly, "released.txt").Select(name => Read(app.Assembly, name));
        released = [.. lists.SelectMany(list => list.Split('\n', StringSplitOptions.TrimEntries))];
    }

    /// <summary>
    /// The migrations that have not run yet. This changes nothing, and refuses a database that this version must not
    /// touch.
    /// </summary>
    public Migration[] Pending(IDbConnection db, List<string> tables)
    {
        if (tables.Count == 0)
        {
            return known;
        }
        if (!tables.Contains("SchemaVersions", StringComparer.OrdinalIgnoreCase))
        {
            throw new StorageException("it is not a database of this program.");
        }

        var applied = db.Query<string>("select ScriptName from SchemaVersions").ToHashSet();
        var unknown = applied.Except(released).Except(known.Select(migration => migration.Name));
        if (!unknown.All(IsOfRemovedFeature))
        {
            throw new StorageException("it was written by a newer version. Run that version, or restore a backup.");
        }

        var releasedNumbers = applied
            .Intersect(released)
            .Select(name => name[Prefix.Length..].Split('_')[0])
            .ToHashSet();
        return Array.FindAll(known, migration =>
            !applied.Contains(migration.Name) && !releasedNumbers.Contains(migration.Number)
        );
    }

    public static void Run(UpgradeEngineBuilder target, Migration[] pending)
    {
        foreach (var (order, migration) in pending.Index())
        {
            var options = new SqlScriptOptions { RunGroupOrder = order };
            target.WithScripts(_ => migration.Name, options, new Script(migration));
        }

        var result = target.WithVariablesDisabled().WithTransaction().LogToNowhere().Build().PerformUpgrade();
        if (!result.Successful)
        {
            throw new StorageException($"it could not be migrated, and is as it was: {result.Error.Message}");
        }
    }

    // Its tables stay, unused.
    bool IsOfRemovedFeature(string name)
    {
        var owner = name.Split('/')[0];
        return !name.StartsWith(Prefix, StringComparison.Ordinal) && known.All(migration => migration.Owner != owner);
    }

    static IEnumerable<Migration> InOrder(IEnumerable<Migration> migrations) =>
        migrations
            .OrderBy(migration => migration.Number, StringComparer.Ordinal)
            .ThenBy(migration => migration.Depth)
            .ThenBy(migration => migration.Name, StringComparer.Ordinal);

    static IEnumerable<Migration> SqlIn(Assembly assembly) =>
        from name in ResourcesOf(assembly, ".sql")
        let path = name.Split('/', '\\')[1..]
        select new Migration(OwnerOf(path), path[^1], path.Length, _ => Read(assembly, name));

    // A migration that needs code is a class such as Auth.Migrations._0023_name_forms.
    static IEnumerable<Migration> CodeIn(Assembly assembly) =>
        from type in assembly.GetTypes()
        where type.Name.StartsWith('_') && type.IsAssignableTo(typeof(IScript))
        let path = type.FullName!.Split('.')[1..]
        let script = (IScript)Activator.CreateInstance(type)!
        select new Migration(OwnerOf(path), type.Name[1..], path.Length, script.ProvideScript);

    static string OwnerOf(string[] path) => path is [.., var owner, _, _] ? owner : "App";

    static IEnumerable<string> ResourcesOf(Assembly assembly, string ending) =>
        assembly
            .GetManifestResourceNames()
            .Where(name =>
                name.StartsWith(Prefix, StringComparison.Ordinal) && name.EndsWith(ending, StringComparison.Ordinal)
            );

    static string Read(Assembly assembly, string resource)
    {
        using var text = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        return text.ReadToEnd();
    }

    sealed class Script(Migration migration) : IScript
    {
        public string ProvideScript(Func<IDbCommand> dbCommandFactory) => migration.Script(dbCommandFactory);
    }
}
