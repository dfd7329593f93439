using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Games.Tests.Db;

public class DatabaseTests
{
    [Theory]
    [InlineData("@seven", "seven")]
    [InlineData("@seven", "@seven")]
    [InlineData(":seven", "seven")]
    [InlineData("$seven", "$seven")]
    public async Task SQLite_takes_a_parameter_with_any_prefix_and_more_than_once(string inSql, string name)
    {
        await using var site = await Site.Start("--Database:Postgres", "");

        var results = await site.Get<Database>()
            .Read(db =>
            {
                using var command = db.CreateCommand();
                command.CommandText = $"select {inSql}";
                command.Parameters.Add(new SqliteParameter(name, 7));
                return new[] { command.ExecuteScalar(), command.ExecuteScalar() };
            });

        Assert.Equal([7L, 7L], results);
    }

    [Fact]
    public async Task One_failed_write_does_not_fail_those_committed_with_it()
    {
        await using var site = await Site.Start("--Database:Postgres", "");
        var database = site.Get<Database>();
        await site.Execute("create table notes (id text primary key, text text)");
        void Add(IDbConnection db, string id, string text) =>
            db.Execute("insert into notes values (@id, @text)", new { id, text });
        using var queued = new ManualResetEventSlim();

        var holding = database.Write(_ => queued.Wait(Wait.Patience));
        var before = database.Write(db => Add(db, "before", "kept"));
        var failing = database.Write(db =>
        {
            Add(db, "half", "undone");
            Add(db, "before", "duplicate");
        });
        var after = database.Write(db => Add(db, "after", "kept"));
        queued.Set();

        await Task.WhenAll(holding, before, after);
        await Assert.ThrowsAsync<StorageException>(() => failing);
        Assert.Equal(["kept", "kept"], await database.Read(db => db.Query<string>("select text from notes").ToList()));
    }

    [Fact]
    public async Task Commits_are_synced_to_a_write_ahead_log_with_foreign_keys_on()
    {
        await using var site = await Site.Start("--Database:Postgres", "");
        var database = site.Get<Database>();
        Task<string?> Pragma(string name) => database.Write(db => db.ExecuteScalar<string>($"pragma {name}"));

        Assert.Equal("wal", await Pragma("journal_mode"));
        Assert.Equal("2", await Pragma("synchronous"));
        Assert.Equal("1", await Pragma("foreign_keys"));
    }
}
