using System.Data;
using System.Data.Common;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace LivePages;

/// <summary>
/// Keeps each statement compiled. Dapper asks for a new command for every query, and SQLite takes several times as long
/// to compile our SQL as to run it. A connection runs one query at a time, so one stand-in command serves them all.
/// </summary>
internal sealed class PreparingConnection(string connectionString) : SqliteConnection(connectionString)
{
    readonly Dictionary<string, SqliteCommand> compiled = [];
    StandIn? standIn;

    public override void Open()
    {
        base.Open();

        // Without this "query planner stability guarantee", SQLite compiles `limit @count` again for every value.
        _ = raw.sqlite3_db_config(Handle, raw.SQLITE_DBCONFIG_ENABLE_QPSG, 1, out _);
    }

    /// <summary>Runs a statement that has no parameters and no result, such as <c>commit</c>.</summary>
    public void Run(string sql) => CommandFor(sql).ExecuteNonQuery();

    protected override DbCommand CreateDbCommand() => standIn ??= new StandIn(this);

    SqliteCommand CommandFor(string sql)
    {
        if (!compiled.TryGetValue(sql, out var command))
        {
            command = new SqliteCommand(sql, this);
            compiled[sql] = command;
        }
        return command;
    }

    sealed class StandIn(PreparingConnection connection) : SqliteCommand
    {
        public override SqliteDataReader ExecuteReader(CommandBehavior behavior) => Compiled().ExecuteReader(behavior);

        public override int ExecuteNonQuery() => Compiled().ExecuteNonQuery();

        public override object? ExecuteScalar() => Compiled().ExecuteScalar();

        protected override void Dispose(bool disposing)
        {
            Parameters.Clear();
            base.Dispose(disposing);
        }

        SqliteCommand Compiled()
        {
            var command = connection.CommandFor(CommandText);
            command.Parameters.Clear();
            for (var at = 0; at < Parameters.Count; at++)
            {
                command.Parameters.Add(WithPrefix(Parameters[at]));
            }

            return command;
        }

        // Dapper leaves the prefix out of a name, and the provider would then try each of SQLite's three.
        SqliteParameter WithPrefix(SqliteParameter parameter)
        {
            var prefixed = $"@{parameter.ParameterName}";
            if (CommandText.Contains(prefixed, StringComparison.Ordinal))
            {
                parameter.ParameterName = prefixed;
            }
            return parameter;
        }
    }
}
