using System.Diagnostics;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LivePages.Testing;

/// <summary>
/// Runs an app's own entry point in this process. It hooks in as WebApplicationFactory does, but that cannot wait for
/// the program to end, so a restart would find the data folder still locked.
/// </summary>
internal sealed class RunningProgram : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object?>>
{
    // Every listener hears of every host, and tests run side by side.
    static readonly AsyncLocal<RunningProgram> Current = new();

    readonly TaskCompletionSource<IHost> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    readonly Action<IServiceCollection> addServices;
    readonly Task<object?> exitCode;

    public RunningProgram(Assembly program, string[] arguments, Action<IServiceCollection> addServices)
    {
        this.addServices = addServices;
        exitCode = Task.Factory.StartNew(() => RunMain(program, arguments), TaskCreationOptions.LongRunning);
    }

    public IServiceProvider Services => started.Task.Result.Services;

    public async Task Started()
    {
        await Task.WhenAny(started.Task, exitCode);
        if (!started.Task.IsCompleted)
        {
            var code = await exitCode;
            throw new InvalidOperationException($"The app ended before it served, with exit code {code}.");
        }
    }

    public Task Stop()
    {
        if (!exitCode.IsCompleted)
        {
            Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();
        }

        return exitCode;
    }

    public void OnNext(DiagnosticListener listener)
    {
        if (listener.Name == "Microsoft.Extensions.Hosting")
        {
            listener.Subscribe(this);
        }
    }

    public void OnNext(KeyValuePair<string, object?> step)
    {
        if (Current.Value != this)
        {
            return;
        }

        if (step.Value is IHostBuilder builder)
        {
            builder.ConfigureServices(addServices);
        }

        if (step.Value is IHost host)
        {
            var lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
            lifetime.ApplicationStarted.Register(() => started.SetResult(host));
        }
    }

    public void OnCompleted() { }

    public void OnError(Exception error) { }

    object? RunMain(Assembly program, string[] arguments)
    {
        Current.Value = this;
        using var listening = DiagnosticListener.AllListeners.Subscribe(this);
        string[] withName = [.. arguments, $"--applicationName={program.GetName().Name}"];
        return program.EntryPoint!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [withName], null);
    }
}
