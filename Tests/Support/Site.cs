using System.Runtime.CompilerServices;
using Dapper;
using Games.Features.Auth;
using Games.Turns;
using Microsoft.Extensions.DependencyInjection;

namespace Games.Tests.Support;

/// <summary>Games inside the test's process, on SQLite or the shared PostgreSQL, and with nats-server.</summary>
internal sealed class Site : LivePages.Testing.Site
{
    static readonly TimeSpan SmallStep = TimeSpan.FromMilliseconds(20);

    Action<IServiceCollection>? addServices;
    bool isInRealTime;
    ClockDriver? driver;

    Site(string[] flags, DateTimeOffset now)
        : base(typeof(Program).Assembly, [.. NewDatabase(), .. Repository.Flags, .. flags], now) { }

    /// <summary>How far someone has set the machine's clock from the true time.</summary>
    public TimeSpan ClockSetBy { get; set; }

    /// <summary>The flags that lead a command of the program to this site's database.</summary>
    public string[] Flags => ["--DataDir", DataDir, .. Settings];

    public static Task<Site> Start(params string[] flags) => new Site(flags, DateTimeOffset.UtcNow).Started();

    /// <summary>For browsers: the clock also runs by itself.</summary>
    public static Task<Site> StartInRealTime(params string[] flags) =>
        new Site(flags, DateTimeOffset.UtcNow) { isInRealTime = true }.Started();

    /// <summary>With something plugged into a seam, as a feature would.</summary>
    public static Task<Site> StartWith(Action<IServiceCollection> addServices) =>
        new Site([], DateTimeOffset.UtcNow) { addServices = addServices }.Started();

    /// <summary>On a data folder that the test fills, at a given time.</summary>
    public static Task<Site> StartFrom(Action<string> fillDataFolder, DateTimeOffset now, params string[] flags)
    {
        var site = new Site(flags, now);
        fillDataFolder(site.DataDir);
        return site.Started();
    }

    public Task<long> Count(string rows) =>
        Get<Database>().Read(db => db.ExecuteScalar<long>($"select count(*) from {rows}"));

    /// <summary>Runs one of the program's commands on this site's data, and gives what it printed.</summary>
    public Task<string> Command(params string[] words) =>
        ServerProcess.RunCommand(DataDir, exitCode: 0, [.. words, .. Flags]);

    public Task<long> People() => Count("players where kind <> 'bot'");

    public Task Execute(string sql) => Get<Database>().Write(db => db.Execute(sql));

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

    /// <summary>Moves the clock in steps that are short enough for every periodic job to take its turns.</summary>
    public Task RunFor(int seconds)
    {
        var until = Clock.GetUtcNow().AddSeconds(seconds);
        return Wait.Until(() =>
        {
            Clock.Advance(TimeSpan.FromMilliseconds(250));
            return Clock.GetUtcNow() >= until;
        });
    }

    protected override void AddServices(IServiceCollection services)
    {
        base.AddServices(services);
        services.AddSingleton<TimeProvider>(new MachineClock(Clock, () => ClockSetBy));
        // The real cost of a password would be a tenth of the whole suite's time.
        services.AddSingleton(_ => new Passwords(Passwords.Hasher(iterations: 2_000)));
        addServices?.Invoke(services);
    }

    protected override async Task Run()
    {
        await base.Run();
        driver = isInRealTime ? new ClockDriver(Clock) : null;
    }

    protected override Task Stop()
    {
        driver?.Dispose();
        return base.Stop();
    }

    static string[] NewDatabase() =>
        SharedPostgres.Server is { } postgres ? ["--Database:Postgres", postgres.NewDatabase()] : [];

    async Task<Site> Started()
    {
        await Run();
        return this;
    }
}
