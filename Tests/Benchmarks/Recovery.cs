using System.Data;
using System.Diagnostics;
using Dapper;
using Npgsql;

namespace Games.Benchmarks;

/// <summary>
/// How moves are answered right after a start with many timed games, whose flags then all fall together.
/// </summary>
/// <param name="postgres">A connection string without a database, or null for SQLite.</param>
internal sealed class Recovery(string? postgres) : Contender(postgres is null ? "SQLite" : "PostgreSQL")
{
    public const string Work = "A start with 50,000 timed games";

    // The server was last up an hour ago, and each red then had a second left.
    const string Fill = """
        create temp table n as
            with recursive up (i) as (select 1 union all select i + 1 from up where i < 50000) select i from up;
        insert into players (id, name, kind, created_at) select 'p' || i, 'player', 'guest', 0 from n;
        insert into games (id, kind, status, listed, capacity, host_id, series_id, turn, clock, revision, created_at, changed_at)
            select 'g' || i, 'connect4', 'playing', false, 2, 'p' || i, 'g' || i, 0, '1+0', 3, @then, @then from n;
        insert into seats (game_id, number, player_id, invited, hidden, wins)
            select 'g' || i, 0, 'p' || i, false, false, 0 from n
            union all select 'g' || i, 1, 'p' || (i % 50000 + 1), false, false, 0 from n;
        insert into turn_games (id, log, version, furthest, clocks_ms, turn_since, due_at)
            select 'g' || i, '4 4', 2, 2, '1000 60000', @then, @then + 1000 from n;
        drop table n;
        update uptime set seen_at = @then
        """;

    public static async Task<Figures> Moves(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        List<double> delays = [];
        var running = Stopwatch.StartNew();
        while (running.Elapsed.TotalSeconds < 20)
        {
            using var game = await GamesContender.Seat(server);
            delays.AddRange(await game.Play(Workloads.UsualGame));
        }
        return new() { ["ms, first move"] = delays[0], ["ms, slowest in 20 s"] = delays.Max() };
    }

    public override async Task<Server> Start(int rooms)
    {
        var folder = History.NewFolder();
        var connection = postgres is null ? null : NewDatabase(postgres);
        string[] flags = ["--DataDir", folder, "--Database:Postgres", connection ?? "", "--Limits:Enabled", "false"];
        string[] command = [Path.GetFullPath("bin/games"), "--urls", "http://127.0.0.1:0", .. flags];
        await History.MakeTables(command);

        using IDbConnection db = connection is null ? History.ConnectTo(folder) : new NpgsqlConnection(connection);
        var fill = connection is null ? Fill : $"{Fill}; analyze";
        db.Execute(fill, new { then = TimeProvider.System.Now() - 3_600_000 }, commandTimeout: 0);
        return await Server.Start(command);
    }

    static string NewDatabase(string server)
    {
        var name = $"games_{Values.NewId()}";
        using var db = new NpgsqlConnection($"{server};Database=postgres");
        db.Execute($"create database {name}");
        return $"{server};Database={name}";
    }
}
