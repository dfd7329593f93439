using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace Games.Tests.Infrastructure;

/// <summary>A small app of the test's own on the library, with one store of JSON.</summary>
internal sealed class LibraryApp : IServer, IAsyncDisposable
{
    readonly TempFolder data = new();

    public WebApplication App { get; private set; } = null!;

    public Uri Url => new(App.Urls.Single());

    public async Task Start<T>(Action<WebApplication> map)
        where T : class
    {
        string[] database = SharedPostgres.Server is { } postgres
            ? ["--Database:Postgres", postgres.NewDatabase()]
            : [];
        string[] flags =
        [
            "--applicationName=Games.Tests",
            "--urls=http://127.0.0.1:0",
            $"--DataDir={data.Path}",
            "--Nats:ServerPath=",
            .. database,
        ];
        var builder = WebApplication.CreateSlimBuilder(flags);
        builder.AddLivePages();
        builder.Logging.ClearProviders();
        builder.Services.AddJsonStore<T>();
        App = builder.Build();
        App.UseLivePages();
        map(App);
        await App.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await App.StopAsync();
        await App.DisposeAsync();
        data.Dispose();
    }
}
