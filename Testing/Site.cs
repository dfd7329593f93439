using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace LivePages.Testing;

/// <summary>
/// The whole app inside the test's process, on a free loopback port, with a data folder of its own and no limits. Its
/// clock stands still until the test moves it.
/// </summary>
public class Site : IServer, IAsyncDisposable
{
    static readonly TimeSpan LongestTimer = TimeSpan.FromHours(1);

    readonly Assembly assembly;
    RunningProgram program = null!;

    /// <summary>For a class that adds to this one. It then calls <see cref="Run"/>.</summary>
    protected Site(Assembly assembly, string[] settings, DateTimeOffset now)
    {
        this.assembly = assembly;
        Settings = settings;
        Clock = new FakeTimeProvider(now);
    }

    /// <inheritdoc/>
    public Uri Url { get; private set; } = new("http://127.0.0.1:0");

    /// <summary>The app's clock.</summary>
    public FakeTimeProvider Clock { get; private set; }

    /// <summary>What the app has logged, a line for each entry.</summary>
    public ConcurrentQueue<string> Logs { get; } = [];

    /// <summary>The data folder. It is deleted with the site.</summary>
    public string DataDir { get; } = Directory.CreateTempSubdirectory("livepages-").FullName;

    /// <summary>The flags that the test has given.</summary>
    protected string[] Settings { get; private set; }

    /// <summary>Starts the app that has the type <typeparamref name="TProgram"/>.</summary>
    /// <param name="settings">Flags, as on its command line.</param>
    public static async Task<Site> Start<TProgram>(params string[] settings)
    {
        var site = new Site(typeof(TProgram).Assembly, settings, DateTimeOffset.UtcNow);
        await site.Run();
        return site;
    }

    /// <summary>One of the app's services.</summary>
    public T Get<T>()
        where T : notnull => program.Services.GetRequiredService<T>();

    /// <summary>The clock jumps, and every timer that falls due fires.</summary>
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

    /// <summary>A clean stop and a new start, on the same port and data.</summary>
    public async Task Restart(TimeSpan downtime = default, string[]? moreFlags = null)
    {
        Settings = [.. Settings, .. moreFlags ?? []];
        await Stop();
        Clock = new FakeTimeProvider(Clock.GetUtcNow() + downtime);
        await Run();
    }

    /// <inheritdoc/>
    public async ValueTask DisposeAsync()
    {
        await Stop();
        Directory.Delete(DataDir, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Is called after the app has added its own services, so these win.</summary>
    protected virtual void AddServices(IServiceCollection services)
    {
        services.AddSingleton<TimeProvider>(Clock);
        services.AddSingleton(new Random(4));
        services.AddLogging(logging => logging.ClearProviders().AddProvider(new KeptLogs(Logs)));
    }

    /// <summary>Starts the app, and waits until it serves.</summary>
    protected virtual async Task Run()
    {
        string[] standard = [$"--urls=http://127.0.0.1:{Url.Port}", $"--DataDir={DataDir}", "--Limits:Enabled=false"];
        program = new RunningProgram(assembly, [.. standard, .. Settings], AddServices);
        await program.Started();

        var server = Get<Microsoft.AspNetCore.Hosting.Server.IServer>();
        Url = new Uri(server.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.Single());
    }

    /// <summary>Stops the app, and waits until it has let go of its data.</summary>
    protected virtual Task Stop() => program.Stop();
}
