using Games.Db.Postgres;
using Games.Infrastructure.Settings;

namespace Games.Infrastructure.Hosting;

internal sealed class DatabaseOptions
{
    [ConfigurationKeyName("Database:Postgres")]
    [ConnectionString(IsSecret = true)]
    public string? Postgres { get; set; }

    sealed class ConnectionStringAttribute()
        : SettingRuleAttribute("a connection string such as Host=localhost;Database=games;Username=games;Password=…")
    {
        protected override bool Accepts(string value) => PostgresDatabase.IsConnectionString(value);
    }
}
