using Dapper;
using Npgsql;

[assembly: AssemblyFixture(typeof(SharedPostgres))]

namespace Games.Tests.Support;

/// <summary>A real PostgreSQL on a free loopback port.</summary>
internal sealed class Postgres : IAsyncDisposable
{
    /// <summary>
    /// <c>task test:cluster</c> sets this, and each <see cref="Site"/> then gets a PostgreSQL database.
    /// </summary>
    public static readonly bool IsWanted = Environment.GetEnvironmentVariable("TEST_DATABASE") == "postgres";

    readonly TempFolder folder = new();
    readonly int port = Ports.Free();
    ChildProcess? process;

    public async Task Start()
    {
        process = new ChildProcess(".", [Path.Combine(Repository.Root, "scripts", "postgres"), folder.Path, $"{port}"]);
        await process.Prints("ready to accept");
    }

    /// <summary>With no shutdown, so that it must recover from its log.</summary>
    public async Task Crash()
    {
        await ChildProcess.Signal(process!.Id, "QUIT");
        await process.ExitCode();
        process.Dispose();
        process = null;
    }

    public static NpgsqlConnection Connect(string connectionString)
    {
        var db = new NpgsqlConnection($"{connectionString};Pooling=false");
        db.Open();
        return db;
    }

    /// <summary>Gives its connection string.</summary>
    public string NewDatabase()
    {
        var server = $"Host=127.0.0.1;Port={port};Username=games;Password=not-for-logs";
        var name = $"games_{Guid.NewGuid():N}";
        using var db = Postgres.Connect($"{server};Database=postgres");
        db.Execute($"create database {name}");
        return $"{server};Database={name}";
    }

    public async ValueTask DisposeAsync()
    {
        if (process is not null)
        {
            await Crash();
        }

        folder.Dispose();
    }
}

public sealed class SharedPostgres : IAsyncLifetime
{
    internal static Postgres? Server { get; private set; }

    public async ValueTask InitializeAsync()
    {
        if (!Postgres.IsWanted)
        {
            return;
        }

        Server = new Postgres();
        await Server.Start();
    }

    public ValueTask DisposeAsync() => Server?.DisposeAsync() ?? default;
}
