using System.Diagnostics;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Games.Benchmarks;

/// <summary>What pages cost once many games are stored. A tenth of all of them are the measured player's own.</summary>
internal sealed class History(int games) : Contender($"{games:#,0} games")
{
    // In SQL, because a million games through the front door would take hours.
    const string Fill = """
        create temp table n as
        with recursive up (i) as (select 1 union all select i + 1 from up where i < @games) select i from up;

        insert into players (id, name, kind, created_at)
        select 'p' || i, 'player' || i, 'account', 0 from n where i <= @people;
        insert into accounts select id, upper(name), @hash, upper(name), name, name, true
        from players where kind = 'account';
        insert into ratings
        select id, 'connect4', 1000 + abs(random() % 1000), 60, 0.06, @now, case when rowid % 2 = 0 then @now * 2 else 0 end, 20
        from players where kind = 'account';
        insert into tallies select id, 'connect4', 10, 1, 9 from players where kind = 'account';

        create temp table g as
        select i, printf('g%011d', i) as id,
               'p' || case when i % 10 = 0 then 1 else 2 + i % (@people / 2 - 1) end as red,
               'p' || (@people - i % (@people / 2)) as yellow
        from n;
        insert into games (id, kind, status, listed, rated, capacity, host_id, series_id, winner, revision,
                           created_at, changed_at, ended_at)
        select id, 'connect4', 'finished', true, true, 2, red, id, 0, 8, i, i, i from g;
        insert into turn_games (id, log, version, furthest, reason) select id, '1 2 1 2 1 2 1', 7, 7, 'four' from g;
        insert into seats (game_id, number, player_id, invited, hidden, wins, ended_at)
        select id, 0, red, false, false, 1, i from g union all select id, 1, yellow, false, false, 0, i from g;
        insert into rating_changes (game_id, player_id, points, change, provisional, rated_at)
        select id, red, 1500 + i % 50, 5, false, i from g union all select id, yellow, 1500, -5, false, i from g;
        """;

    static readonly DirectoryInfo Folders = Directory.CreateTempSubdirectory("games-history-");

    public static string NewFolder() => Folders.CreateSubdirectory(Values.NewId()).FullName;

    public static SqliteConnection ConnectTo(string folder) =>
        new($"Data Source={Path.Combine(folder, "games.db")};Pooling=false");

    /// <summary>Only a server makes a database, so one is started and stopped.</summary>
    public static async Task MakeTables(string[] command)
    {
        await using var server = await Server.Start(command);
    }

    public static void CleanUp() => Folders.Delete(recursive: true);

    public static async Task<Figures> Pages(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        using var login = await server.Http.PostAsync("/login?username=player1&password=benchmark", null);
        var session = login
            .Headers.GetValues("Set-Cookie")
            .First(cookie => cookie.StartsWith("games=", StringComparison.Ordinal));
        server.Http.DefaultRequestHeaders.Add("Cookie", session.Split(';')[0]);

        var figures = new Figures();
        (string Unit, string Path, string Proof)[] pages =
        [
            ("ms, lobby", "/", "own-g"),
            ("ms, profile", "/players/player1", "Older"),
            ("ms, leaderboard", "/leaderboard", "<td>50</td>"),
        ];
        foreach (var (unit, path, proof) in pages)
        {
            List<double> times = [];
            for (var load = 0; load < 600; load++)
            {
                var began = Stopwatch.GetTimestamp();
                var page = await server.Http.GetStringAsync(path);
                if (!page.Contains(proof))
                {
                    throw new InvalidOperationException($"{path} does not show the stored games.");
                }

                times.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
            }
            figures[unit] = Workloads.Percentile(times.Skip(300), 0.5);
        }
        return figures;
    }

    public override async Task<Server> Start(int rooms)
    {
        var folder = Path.Combine(Folders.FullName, $"{games}");
        string[] command = [Path.GetFullPath("bin/games"), "--urls", "http://127.0.0.1:0", "--DataDir", folder];
        if (!Directory.Exists(folder))
        {
            await MakeTables(command);
            var hash = Features.Auth.Passwords.Hasher().HashPassword("", "benchmark");
            using var db = ConnectTo(folder);
            db.Execute(
                Fill,
                new
                {
                    games,
                    people = games / 20,
                    hash,
                    now = TimeProvider.System.Now(),
                }
            );
        }

        return await Server.Start(command);
    }
}
