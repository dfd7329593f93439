using System.ComponentModel;

namespace LivePages;

internal sealed class DatabaseOptions
{
    [ConfigurationKeyName("Database:Postgres")]
    [Description("A connection string, to use PostgreSQL in place of SQLite")]
    [ConnectionString]
    [PasswordPropertyText]
    public string? Postgres { get; set; }

    sealed class ConnectionStringAttribute()
        : TextRuleAttribute("a connection string such as Host=localhost;Database=app;Username=app;Password=…")
    {
        protected override bool Accepts(string value) => PostgresDatabase.IsConnectionString(value);
    }
}
