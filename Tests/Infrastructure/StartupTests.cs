using System.Net;
using System.Net.Sockets;
using Dapper;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Games.Tests.Infrastructure;

public sealed class StartupTests : IDisposable
{
    // This takes migration 0005 out of a database.
    const string Downgrade = """
        drop index banned_players;
        drop index players_by_account;
        drop index unfinished_games;
        alter table players drop column banned;
        delete from SchemaVersions where ScriptName like '%0005%';
        """;

    readonly TempFolder folder = new();

    string File => Path.Combine(folder.Path, "games.db");

    [Theory]
    [InlineData(
        "insert into SchemaVersions (ScriptName, Applied) values ('migrations/9999_future.sql', '')",
        "newer version"
    )]
    [InlineData("drop table SchemaVersions", "not a database of this program")]
    [InlineData("garbage", "damaged")]
    [InlineData("hole", "damaged")]
    [InlineData("empty", "damaged")]
    public async Task A_database_that_must_not_be_used_stops_start_up_untouched(string fault, string cause)
    {
        await StartAndStop();
        var bytes = await System.IO.File.ReadAllBytesAsync(File);
        byte[]? damaged = fault switch
        {
            "garbage" => [.. Enumerable.Reverse(bytes)],
            "hole" => [.. bytes[..^8192], .. new byte[8192]],
            "empty" => [],
            _ => null,
        };
        if (damaged is null)
        {
            Sql(File, fault);
        }
        else
        {
            await System.IO.File.WriteAllBytesAsync(File, damaged);
        }

        var before = await System.IO.File.ReadAllBytesAsync(File);

        Assert.Contains(cause, await Refusal("--DataDir", "."));
        Assert.Equal(before, await System.IO.File.ReadAllBytesAsync(File));
        Assert.Equal(
            ["games.db", "games.lock"],
            Directory.GetFileSystemEntries(folder.Path).Select(Path.GetFileName).Order()
        );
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
    public async Task A_migration_that_fails_changes_nothing()
    {
        await StartAndStop();
        // The migration's last statement will fail on this.
        Sql(File, $"{Downgrade} create index unfinished_games on games (id)");

        var error = await Refusal("--DataDir", ".");

        Assert.Contains("is as it was", error);
        Assert.False(IsMigrated(File));
    }

    [Fact]
    public async Task Only_a_server_migrates_after_making_a_backup()
    {
        await StartAndStop();
        Sql(File, Downgrade);

        var error = await ServerProcess.RunCommand(folder.Path, exitCode: 1, "unban", "sam", "--DataDir", ".");
        await StartAndStop();

        Assert.Contains("older version", error);
        Assert.True(IsMigrated(File));
        Assert.False(IsMigrated(Path.Combine(folder.Path, "games.before-0005.db")));
    }

    [Theory]
    [InlineData("bakup", "Usage: games [COMMAND")]
    [InlineData("backup", "Usage: games backup FILE")]
    [InlineData("ban one two", "Usage: games ban NAME")]
    [InlineData("--DataDir", "needs a value")]
    public async Task A_wrong_command_line_gets_one_line_of_help(string arguments, string help)
    {
        var output = await ServerProcess.RunCommand(folder.Path, exitCode: 1, arguments.Split(' '));

        Assert.Contains(help, Assert.Single(output.Split('\n')));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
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
        var names = SettingProperties.All.Keys;
        using var help = new ChildProcess(folder.Path, [.. ServerProcess.Command, "--help"]);
        var docs = await System.IO.File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "settings.md"));

        Assert.Equal(0, await help.ExitCode());
        Assert.Contains("Limits:TurnBurst", names);
        Assert.All(names, name => Assert.Contains($"--{name}", help.Output));
        Assert.All(names, name => Assert.Contains($"{name.Replace("Limits:", "")}`", docs));
    }

    public void Dispose() => folder.Dispose();

    async Task StartAndStop()
    {
        await using var site = await Site.Start(
            "--DataDir",
            folder.Path,
            "--Database:Postgres",
            "",
            "--Nats:ServerPath",
            ""
        );
    }

    static bool IsMigrated(string file) =>
        Sql(file, "select count(*) from pragma_table_info('players') where name = 'banned'") == 1;

    static long Sql(string file, string sql)
    {
        using var db = new SqliteConnection($"Data Source={file};Pooling=false");
        return db.ExecuteScalar<long>(sql);
    }

    async Task<string> Refusal(params string[] flags)
    {
        using var process = new ChildProcess(
            folder.Path,
            [.. ServerProcess.Command, "--urls", "http://127.0.0.1:0", .. Repository.Flags, .. flags]
        );
        Assert.Equal(1, await process.ExitCode());
        return Assert.Single(process.Lines);
    }

    [Fact]
    public async Task A_stop_that_a_failure_caused_is_reported_as_one()
    {
        string[] flags =
        [
            "--urls",
            "http://127.0.0.1:0",
            "--DataDir",
            folder.Path,
            "--Logging:LogLevel:Default",
            "None",
        ];

        var hasServed = false;

        var exitCode = await new CommandLine(Build, "").Run([.. flags, .. Repository.Flags]);

        Assert.True(hasServed);
        Assert.Equal(1, exitCode);

        WebApplication Build(string[] flags)
        {
            var builder = WebApplication.CreateSlimBuilder([.. flags, "--applicationName=games"]);
            builder.AddLivePages();
            builder.Services.AddHostedService<Failing>();
            var app = builder.Build();
            app.UseLivePages();
            app.Lifetime.ApplicationStarted.Register(() => hasServed = true);
            return app;
        }
    }

    sealed class Failing(IHostApplicationLifetime lifetime) : BackgroundService
    {
        protected override async Task ExecuteAsync(CancellationToken stoppingToken)
        {
            await Wait.Until(() => lifetime.ApplicationStarted.IsCancellationRequested);
            throw new InvalidOperationException("out of order");
        }
    }
}
