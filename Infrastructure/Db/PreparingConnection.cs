using System.Data;
using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace LivePages;

/// <summary>
/// Keeps each statement compiled. Dapper asks for a new command for every query, and SQLite takes several times as long
/// to compile our SQL as to run it. A connection runs one query at a time, so one stand-in command serves them all.
/// </summary>
internal sealed class PreparingConnection(string connectionString) : SqliteConnection(connectionString)
{
    readonly Dictionary<string, SqliteCommand> compiled = [];
    StandIn? standIn;

    protected override DbCommand CreateDbCommand() => standIn ??= new StandIn(this);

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
            if (!connection.compiled.TryGetValue(CommandText, out var command))
            {
                command = new SqliteCommand(CommandText, connection);
                connection.compiled[CommandText] = command;
            }
            command.Parameters.Clear();
            for (var at = 0; at < Parameters.Count; at++)
            {
                command.Parameters.Add(Parameters[at]);
            }

            return command;
        }
    }
}
