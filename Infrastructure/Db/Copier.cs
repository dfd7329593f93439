using System.Data;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Dapper;
using Npgsql;

namespace LivePages;

/// <summary>
/// Copies every table of a SQLite database into an empty PostgreSQL one, in one transaction that commits only once it
/// is verified.
/// </summary>
/// <param name="skippedRows">For some tables, the condition of the rows that stay behind.</param>
internal sealed class Copier(Databases databases, IReadOnlyDictionary<string, string> skippedRows)
{
    const int RowsPerReport = 100_000;

    // A database that has only the rows that migrations put in is still empty.
    readonly Dictionary<string, long> seededRows = databases.CountSeededRows();

    /// <summary>Gives how many tables it copied.</summary>
    public int Copy(IDbConnection from, string connectionString, Action<string> report)
    {
        using var to = PostgresDatabase.Connect(connectionString);
        CheckEmpty(to);
        // Opening the database runs its migrations.
        databases.OpenPostgres(connectionString, mayMigrate: true).Dispose();

        var tables = SqliteDatabase.Tables(from).FindAll(table => table != "SchemaVersions");
        using var transaction = to.BeginTransaction();
        to.Execute($"lock table {string.Join(", ", tables)}");
        CheckEmpty(to);
        to.Execute($"truncate table {string.Join(", ", tables)}");
        foreach (var table in tables)
        {
            CopyTable(from, to, table, report);
        }

        transaction.Commit();
        return tables.Count;
    }

    void CopyTable(IDbConnection from, NpgsqlConnection to, string table, Action<string> report)
    {
        const string columnsOfTable = """
            select column_name, data_type from information_schema.columns
            where table_schema = current_schema() and table_name = @table
            """;
        var columns = to.Query<(string Name, string Type)>(columnsOfTable, new { table }).ToArray();
        var names = string.Join(", ", columns.Select(column => column.Name));
        var types = Array.ConvertAll(columns, column => column.Type);
        var select = $"select {names} from {table} where not ({skippedRows.GetValueOrDefault(table, "false")})";

        using (var import = to.BeginBinaryImport($"copy {table} ({names}) from stdin (format binary)"))
        {
            var written = 0;
            foreach (var row in Rows(from, select, types))
            {
                import.WriteRow(row);
                written++;
                if (written % RowsPerReport == 0)
                {
                    report($"{table}: {written} rows so far");
                }
            }
            import.Complete();
        }

        var original = Digest(Rows(from, select, types));
        var copy = Digest(Rows(to, select, types));
        if (copy != original)
        {
            throw new StorageException($"the table {table} differs from its original, so nothing was copied.");
        }

        report($"{table}: {copy.Count} rows, verified");
    }

    void CheckEmpty(NpgsqlConnection db)
    {
        var tables = PostgresDatabase.Tables(db);
        var isOurs = tables.Contains("schemaversions");
        foreach (var table in tables)
        {
            if (!isOurs || HasOwnRows(db, table))
            {
                throw new StorageException($"it is not empty (see its table {table}). Give an empty database.");
            }
        }
    }

    bool HasOwnRows(NpgsqlConnection db, string table)
    {
        var quotedName = $"\"{table.Replace("\"", "\"\"")}\"";
        var count = db.ExecuteScalar<long>($"select count(*) from {quotedName}");
        return table != "schemaversions" && count > seededRows.GetValueOrDefault(table);
    }

    static IEnumerable<object?[]> Rows(IDbConnection db, string select, string[] types)
    {
        using var reader = db.ExecuteReader(select);
        while (reader.Read())
        {
            yield return [.. types.Select((type, column) => ReadValue(reader, column, type))];
        }
    }

    /// <summary>A value as the .NET type of its PostgreSQL column, whichever database it comes from.</summary>
    static object? ReadValue(IDataReader reader, int column, string type)
    {
        if (reader.IsDBNull(column))
        {
            return null;
        }

        return type switch
        {
            "boolean" => reader.GetBoolean(column),
            "integer" => reader.GetInt32(column),
            "bigint" => reader.GetInt64(column),
            "double precision" => reader.GetDouble(column),
            _ => reader.GetString(column),
        };
    }

    // The digest is a sum of hashes, because the two databases need not sort alike.
    static (long Count, UInt128 Sum) Digest(IEnumerable<object?[]> rows)
    {
        var count = 0L;
        var sum = UInt128.Zero;
        foreach (var row in rows)
        {
            var values = row.Select(value =>
                value is null ? "" : string.Create(CultureInfo.InvariantCulture, $"={value}")
            );
            var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', values)));
            sum += BitConverter.ToUInt128(hash);
            count++;
        }
        return (count, sum);
    }
}
