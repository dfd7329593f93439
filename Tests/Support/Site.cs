using Games.Connect4;
using System.Collections.Concurrent;
using Dapper;
using Games.Db;
using Games.Infrastructure.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Games.Tests.Support;

/// <summary>The whole app inside the test's process: Kestrel on a free loopback port, SQLite and nats-server.</summary>
internal sealed class Site : IServer, IAsyncDisposable, ILoggerProvider, ILogger
{
    readonly TempFolder data = new();
    readonly string[] flags;
    WebApplication app = null!;

    Site(string[] flags) => this.flags = SharedPostgres.Server is { } postgres ? ["--Database:Postgres", postgres.NewDatabase(), .. flags] : flags;

    public Uri Url { get; private set; } = new("http://127.0.0.1:0");
    public TestClock Clock { get; private set; } = new();
    public ConcurrentQueue<string> Logs { get; } = [];
    public string DataDir => data.Path;

    /// <summary>Those that lead a command of the program to this site's database.</summary>
    public string[] Flags => ["--DataDir", DataDir, .. flags];

    public static async Task<Site> Start(params string[] flags)
    {
        var site = new Site(flags);
        await site.Run();
        return site;
    }

    /// <summary>On a SQLite database made from SQL text, at a given time.</summary>
    public static async Task<Site> StartFrom(string sqlFile, DateTimeOffset now)
    {
        var site = new Site([]);
        using (var db = new SqliteConnection($"Data Source={DataFolder.DatabaseIn(site.DataDir)};Pooling=false;Foreign Keys=false"))
        {
            db.Execute(await File.ReadAllTextAsync(sqlFile));
        }
        site.Clock.Advance(now - site.Clock.GetUtcNow());
        await site.Run();
        return site;
    }

    public T Get<T>() where T : notnull => app.Services.GetRequiredService<T>();

    public Task<long> Count(string rows) => Get<Database>().Read(db => db.ExecuteScalar<long>($"select count(*) from {rows}"));

    public Task<long> People() => Count("players where kind <> 'bot'");

    public Task Execute(string sql) => Get<Database>().Write(db => db.Execute(sql));

    /// <summary>Time passes while the server is up. A plain jump of its clock would look like downtime.</summary>
    public async Task Pass(double seconds)
    {
        await Get<Database>().Write(db => db.RecordUp(Clock.Now() + (long)(seconds * 1000)));
        Clock.Advance(TimeSpan.FromSeconds(seconds));
    }

    /// <summary>A clean stop and a new start, on the same port and data.</summary>
    public async Task Restart(TimeSpan downtime = default)
    {
        await Stop();
        var now = Clock.GetUtcNow() + downtime;
        Clock = new TestClock();
        Clock.Advance(now - Clock.GetUtcNow());
        await Run();
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        data.Dispose();
    }

    async Task Run()
    {
        string[] standard = ["--urls", $"http://127.0.0.1:{Url.Port}", "--DataDir", DataDir, "--Limits:Enabled", "false"];
        app = Program.Build([.. standard, .. Repository.Flags, .. flags], services => services
            .AddSingleton<TimeProvider>(Clock)
            .AddSingleton(new Random(4))
            .AddLogging(logging => logging.ClearProviders().AddProvider(this)));
        await Startup.Start(app);
        Url = new Uri(app.Urls.Single());
    }

    async Task Stop()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void IDisposable.Dispose() { }

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        Logs.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");
}

/// <summary>Anything that clients and browsers can be pointed at.</summary>
internal interface IServer
{
    Uri Url { get; }
}

internal sealed record Address(Uri Url) : IServer;
