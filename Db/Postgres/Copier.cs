using System.Data;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Dapper;
using Npgsql;

namespace Games.Db.Postgres;

/// <summary>Copies every table of a SQLite database into an empty PostgreSQL one, in one transaction that commits only once it is verified.</summary>
internal static class Copier
{
    // What migrations put in, and what stays behind.
    static readonly Dictionary<string, string> Seeded = new() { ["schemaversions"] = "true", ["uptime"] = "true", ["players"] = "kind = 'bot'" };
    static readonly Dictionary<string, string> Left = new() { ["chat_messages"] = "room = 'lobby'" };

    /// <summary>Gives how many tables it copied.</summary>
    public static int Copy(IDbConnection from, string connectionString, Action<string> report)
    {
        using var to = PostgresDatabase.Connect(connectionString);
        CheckEmpty(to);
        new PostgresDatabase(connectionString).Dispose();

        var tables = SqliteDatabase.Tables(from).FindAll(table => table != "SchemaVersions");
        using var transaction = to.BeginTransaction();
        to.Execute($"lock table {string.Join(", ", tables)}");
        CheckEmpty(to);
        to.Execute($"truncate table {string.Join(", ", tables)}");
        foreach (var table in tables)
        {
            var columns = to.Query<(string Name, string Type)>(
                "select column_name, data_type from information_schema.columns where table_schema = current_schema() and table_name = @table", new { table }).ToArray();
            var names = string.Join(", ", columns.Select(column => column.Name));
            var select = $"select {names} from {table} where not ({Left.GetValueOrDefault(table, "false")})";
            var types = Array.ConvertAll(columns, column => column.Type);

            using (var import = to.BeginBinaryImport($"copy {table} ({names}) from stdin (format binary)"))
            {
                foreach (var (number, row) in Rows(from, select, types).Index())
                {
                    import.WriteRow(row);
                    if (number % 100_000 == 99_999) report($"{table}: {number + 1} rows so far");
                }
                import.Complete();
            }

            var copied = Digest(Rows(to, select, types));
            if (copied != Digest(Rows(from, select, types))) throw new StorageException($"the table {table} differs from its original, so nothing was copied.");
            report($"{table}: {copied.Count} rows, verified");
        }
        transaction.Commit();
        return tables.Count;
    }

    static void CheckEmpty(NpgsqlConnection db)
    {
        var tables = PostgresDatabase.Tables(db);
        var used = tables.Find(table => !tables.Contains("schemaversions")
            || db.ExecuteScalar<bool>($"select exists (select 1 from \"{table.Replace("\"", "\"\"")}\" where not ({Seeded.GetValueOrDefault(table, "false")}))"));
        if (used is not null) throw new StorageException($"it is not empty (see its table {used}). Give an empty database.");
    }

    /// <summary>Each value as the .NET type of its PostgreSQL column, whichever database it comes from.</summary>
    static IEnumerable<object?[]> Rows(IDbConnection db, string select, string[] types)
    {
        using var reader = db.ExecuteReader(select);
        while (reader.Read())
        {
            yield return [.. types.Select((type, at) => reader.IsDBNull(at) ? null : type switch
            {
                "boolean" => reader.GetBoolean(at),
                "integer" => reader.GetInt32(at),
                "bigint" => reader.GetInt64(at),
                "double precision" => reader.GetDouble(at),
                _ => (object)reader.GetString(at),
            })];
        }
    }

    // A sum of hashes, since the two databases need not sort alike.
    static (long Count, UInt128 Sum) Digest(IEnumerable<object?[]> rows) => rows.Aggregate((Count: 0L, Sum: UInt128.Zero), (digest, row) =>
    {
        var text = string.Join('\0', row.Select(value => value is null ? "" : string.Create(CultureInfo.InvariantCulture, $"={value}")));
        return (digest.Count + 1, digest.Sum + BitConverter.ToUInt128(SHA256.HashData(Encoding.UTF8.GetBytes(text))));
    });
}
