using System.Collections.Concurrent;
using Dapper;
using Games.Connect4;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Data.Sqlite;

namespace Games.Benchmarks;

/// <summary>Commits each move by itself, as durably as <c>bin/games</c> does, through one prepared statement.</summary>
internal sealed class Moves : IDisposable
{
    readonly ConcurrentDictionary<string, string> games = new();
    readonly SemaphoreSlim writer = new(1);
    readonly SqliteConnection database = new("Data Source=moves.db");
    readonly SqliteCommand save;

    public Moves()
    {
        database.Open();
        save = database.CreateCommand();
        save.CommandText = """
            pragma journal_mode = wal;
            pragma synchronous = full;
            create table if not exists games (id text primary key, moves text not null)
            """;
        save.ExecuteNonQuery();
        foreach (var (id, moves) in database.Query<(string, string)>("select id, moves from games"))
        {
            games[id] = moves;
        }
        save.CommandText =
            "insert into games values (@id, @moves) on conflict (id) do update set moves = excluded.moves";
        save.Parameters.AddRange([new SqliteParameter("id", ""), new SqliteParameter("moves", "")]);
    }

    public string Of(string id) => games.GetValueOrDefault(id, "");

    public async Task<string> Commit(string id, int seat, int column)
    {
        var board = Board.After(games.GetValueOrDefault(id, ""));
        if (board.Turn != seat || board.IsFull(column) || board.HasFour)
        {
            throw new HubException("That move cannot be played.");
        }

        var played = $"{games.GetValueOrDefault(id)}{column + 1}";
        await Save(id, played);
        return played;
    }

    public async Task Save(string id, string played)
    {
        await writer.WaitAsync();
        try
        {
            save.Parameters[0].Value = id;
            save.Parameters[1].Value = played;
            await save.ExecuteNonQueryAsync();
        }
        finally
        {
            writer.Release();
        }
        games[id] = played;
    }

    public void Dispose()
    {
        save.Dispose();
        database.Dispose();
        writer.Dispose();
    }
}
