using Dapper;
using Games.Db;

namespace Games.Tests.Db;

public class DatabaseTests
{
    [Fact]
    public async Task One_failed_write_does_not_fail_those_committed_with_it()
    {
        using var folder = new TempFolder();
        using var database = new SqliteDatabase(Path.Combine(folder.Path, "games.db"));
        using var queued = new ManualResetEventSlim();

        var holding = database.Write(_ => queued.Wait(Wait.Patience));
        var before = database.Write(db => db.AddDataProtectionKey("before", "kept"));
        var failing = database.Write(db =>
        {
            db.AddDataProtectionKey("half", "undone");
            db.AddDataProtectionKey("before", "duplicate");
        });
        var after = database.Write(db => db.AddDataProtectionKey("after", "kept"));
        queued.Set();

        await Task.WhenAll(holding, before, after);
        await Assert.ThrowsAsync<StorageException>(() => failing);
        Assert.Equal(["kept", "kept"], await database.Read(db => db.DataProtectionKeys()));
    }

    [Fact]
    public async Task Commits_are_synced_to_a_write_ahead_log_with_foreign_keys_on()
    {
        using var folder = new TempFolder();
        using var database = new SqliteDatabase(Path.Combine(folder.Path, "games.db"));
        Task<string?> Pragma(string name) => database.Write(db => db.ExecuteScalar<string>($"pragma {name}"));

        Assert.Equal("wal", await Pragma("journal_mode"));
        Assert.Equal("2", await Pragma("synchronous"));
        Assert.Equal("1", await Pragma("foreign_keys"));
    }
}
