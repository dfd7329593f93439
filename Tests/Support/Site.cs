using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Dapper;
using Games.Db;
using Games.Infrastructure.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace Games.Tests.Support;

/// <summary>
/// The whole app inside the test's process: Kestrel on a free loopback port, SQLite and nats-server. Its clock stands
/// still until the test moves it.
/// </summary>
internal sealed class Site : IServer, IAsyncDisposable
{
    static readonly TimeSpan LongestTimer = TimeSpan.FromHours(1);
    static readonly TimeSpan SmallStep = TimeSpan.FromMilliseconds(20);

    readonly TempFolder data = new();
    string[] flags;
    Action<IServiceCollection>? addServices;
    bool isInRealTime;
    ClockDriver? driver;
    WebApplication app = null!;

    Site(string[] flags, DateTimeOffset now)
    {
        string[] database = SharedPostgres.Server is { } postgres
            ? ["--Database:Postgres", postgres.NewDatabase()]
            : [];
        this.flags = [.. database, .. flags];
        Clock = new FakeTimeProvider(now);
    }

    public Uri Url { get; private set; } = new("http://127.0.0.1:0");
    public FakeTimeProvider Clock { get; private set; }

    /// <summary>How far someone has set the machine's clock from the true time.</summary>
    public TimeSpan ClockSetBy { get; set; }
    public ConcurrentQueue<string> Logs { get; } = [];
    public string DataDir => data.Path;

    /// <summary>The flags that lead a command of the program to this site's database.</summary>
    public string[] Flags => ["--DataDir", DataDir, .. flags];

    public static Task<Site> Start(params string[] flags) => new Site(flags, DateTimeOffset.UtcNow).Run();

    /// <summary>For browsers: the clock also runs by itself.</summary>
    public static Task<Site> StartInRealTime(params string[] flags) =>
        new Site(flags, DateTimeOffset.UtcNow) { isInRealTime = true }.Run();

    /// <summary>With something plugged into a seam, as a feature would.</summary>
    public static Task<Site> StartWith(Action<IServiceCollection> addServices) =>
        new Site([], DateTimeOffset.UtcNow) { addServices = addServices }.Run();

    /// <summary>On a data folder that the test fills, at a given time.</summary>
    public static Task<Site> StartFrom(Action<string> fillDataFolder, DateTimeOffset now)
    {
        var site = new Site([], now);
        fillDataFolder(site.DataDir);
        return site.Run();
    }

    public T Get<T>()
        where T : notnull => app.Services.GetRequiredService<T>();

    public Task<long> Count(string rows) =>
        Get<Database>().Read(db => db.ExecuteScalar<long>($"select count(*) from {rows}"));

    /// <summary>Runs one of the program's commands on this site's data, and gives what it printed.</summary>
    public Task<string> Command(params string[] words) =>
        ServerProcess.RunCommand(DataDir, exitCode: 0, [.. words, .. Flags]);

    public Task<long> People() => Count("players where kind <> 'bot'");

    public Task Execute(string sql) => Get<Database>().Write(db => db.Execute(sql));

    /// <summary>
    /// The clock jumps, and every timer that falls due fires. To a timed game this looks like downtime.
    /// </summary>
    public void Advance(TimeSpan time)
    {
        // A repeating timer fires once for each period that passes, which for days would take minutes.
        var unseen = time - LongestTimer;
        if (unseen > TimeSpan.Zero)
        {
            Clock.AdjustTime(Clock.GetUtcNow() + unseen);
            time = LongestTimer;
        }
        Clock.Advance(time);
    }

    /// <summary>Time passes while the server is up.</summary>
    public async Task Pass(double seconds)
    {
        var time = TimeSpan.FromSeconds(seconds);
        await Get<Database>().Write(db => db.RecordUp(Get<SteadyClock>().Now() + (long)time.TotalMilliseconds));
        Advance(time);
    }

    /// <summary>
    /// Moves the clock in small steps until the condition holds: for ticks, and for what timers notice.
    /// </summary>
    public Task RunUntil(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        Wait.Until(
            () =>
            {
                Clock.Advance(SmallStep);
                return condition();
            },
            what
        );

    public Task RunUntil(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        RunUntil(() => Task.FromResult(condition()), what);

    public async Task RunUntil(Task done, [CallerArgumentExpression(nameof(done))] string what = "")
    {
        await RunUntil(() => done.IsCompleted, what);
        await done;
    }

    public async Task<T> RunUntil<T>(Task<T> done, [CallerArgumentExpression(nameof(done))] string what = "")
    {
        await RunUntil(() => done.IsCompleted, what);
        return await done;
    }

    /// <summary>A clean stop and a new start, on the same port and data.</summary>
    public async Task Restart(TimeSpan downtime = default, string[]? moreFlags = null)
    {
        flags = [.. flags, .. moreFlags ?? []];
        await Stop();
        Clock = new FakeTimeProvider(Clock.GetUtcNow() + downtime);
        await Run();
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        data.Dispose();
    }

    async Task<Site> Run()
    {
        string[] standard =
        [
            "--urls",
            $"http://127.0.0.1:{Url.Port}",
            "--DataDir",
            DataDir,
            "--Limits:Enabled",
            "false",
        ];
        app = Program.Build([.. standard, .. Repository.Flags, .. flags], services =>
        {
            services.AddSingleton<TimeProvider>(new MachineClock(Clock, () => ClockSetBy));
            services.AddSingleton(new Random(4));
            services.AddLogging(logging => logging.ClearProviders().AddProvider(new KeptLogs(Logs)));
            addServices?.Invoke(services);
        });
        await Startup.Start(app);
        Url = new Uri(app.Urls.Single());
        driver = isInRealTime ? new ClockDriver(Clock) : null;
        return this;
    }

    async Task Stop()
    {
        driver?.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
