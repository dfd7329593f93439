using System.Net;
using System.Net.Sockets;
using Dapper;
using Games.Db;
using Games.Features.Upkeep;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Settings;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;

namespace Games.Tests.Infrastructure;

public sealed class StartupTests : IDisposable
{
    // What takes a database back to the format before the newest.
    const string Downgrade = """
        drop index banned_players; drop index players_by_account; drop index unfinished_games; alter table players drop column banned;
        delete from SchemaVersions where ScriptName like '%0005%';
        """;

    readonly TempFolder folder = new();

    string File => Path.Combine(folder.Path, "games.db");

    [Theory]
    [InlineData("insert into SchemaVersions (ScriptName, Applied) values ('migrations/9999_future.sql', '')", "newer version")]
    [InlineData("drop table SchemaVersions", "not a database of this program")]
    [InlineData("garbage", "damaged")]
    [InlineData("hole", "damaged")]
    [InlineData("empty", "damaged")]
    public async Task A_database_that_must_not_be_used_stops_start_up_with_one_line_and_stays_as_it_is(string fault, string cause)
    {
        new SqliteDatabase(File).Dispose();
        var bytes = await System.IO.File.ReadAllBytesAsync(File);
        if (fault is "garbage" or "hole") await System.IO.File.WriteAllBytesAsync(File, fault == "hole" ? [.. bytes[..^8192], .. new byte[8192]] : [.. Enumerable.Reverse(bytes)]);
        else if (fault == "empty") await System.IO.File.WriteAllBytesAsync(File, []);
        else Sql(File, fault);
        var before = await System.IO.File.ReadAllBytesAsync(File);

        Assert.Contains(cause, await Refusal("--DataDir", "."));
        Assert.Equal(before, await System.IO.File.ReadAllBytesAsync(File));
        Assert.Equal(["games.db", "games.lock"], Directory.GetFileSystemEntries(folder.Path).Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task A_port_in_use_stops_start_up_with_one_line_before_anything_is_made()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        Assert.Contains("already in use", await Refusal("--urls", $"http://{taken.LocalEndpoint}"));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_stops_start_up_with_one_line()
    {
        await System.IO.File.WriteAllTextAsync(File, "a file, so no folder can be under it");
        Assert.Contains("Cannot write to the data folder", await Refusal("--DataDir", "games.db/data"));
    }

    [Fact]
    public void A_migration_backs_up_first_and_is_all_or_nothing()
    {
        new SqliteDatabase(File).Dispose();
        // The migration's last statement will fail on this.
        Sql(File, $"{Downgrade} create index unfinished_games on games (id)");
        Assert.Contains("is as it was", Assert.Throws<StorageException>(() => new SqliteDatabase(File)).Message);
        const string columns = "select count(*) from pragma_table_info('players') where name = 'banned'";
        Assert.Equal(0, Sql(File, columns));

        Sql(File, "drop index unfinished_games");
        Assert.Contains("older version", Assert.Throws<StorageException>(() => new SqliteDatabase(File, mayMigrate: false)).Message);
        new SqliteDatabase(File).Dispose();
        Assert.Equal((1, 0), (Sql(File, columns), Sql(Path.Combine(folder.Path, "games.before-0005.db"), columns)));
    }

    [Fact]
    public async Task A_misspelt_flag_gets_a_warning()
    {
        using var server = new ServerProcess();
        await server.Run("--data-dir", "elsewhere", "--chat:lobby=off");
        Assert.Contains("data-dir", Assert.Single(server.Process.Lines, line => line.Contains("There is no setting")));
    }

    [Fact]
    public async Task The_help_and_the_docs_name_every_setting()
    {
        await using var site = await Site.Start();
        var names = site.Get<IEnumerable<Setting>>().Select(setting => setting.Name).ToList();
        using var help = new ChildProcess(folder.Path, [.. ServerProcess.Command, "--help"]);
        var docs = await System.IO.File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "settings.md"));

        Assert.Equal((0, CommandLine.Help().Trim()), (await help.ExitCode(), help.Output.Trim()));
        Assert.Contains("Limits:TurnBurst", names);
        Assert.All(names, name => Assert.Contains($"--{name}", help.Output));
        Assert.All(names, name => Assert.Contains($"{name.Replace("Limits:", "")}`", docs));
    }

    public void Dispose() => folder.Dispose();

    static long Sql(string file, string sql)
    {
        using var db = new SqliteConnection($"Data Source={file};Pooling=false");
        return db.ExecuteScalar<long>(sql);
    }

    async Task<string> Refusal(params string[] flags)
    {
        using var process = new ChildProcess(folder.Path, [.. ServerProcess.Command, "--urls", "http://127.0.0.1:0", .. Repository.Flags, .. flags]);
        Assert.Equal(1, await process.ExitCode());
        return Assert.Single(process.Lines);
    }
}
