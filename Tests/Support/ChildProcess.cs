using System.Collections.Concurrent;
using System.Diagnostics;

namespace Games.Tests.Support;

/// <summary>A program that a test started, with its output. Disposing ends it and whatever it started.</summary>
internal sealed class ChildProcess : IDisposable
{
    readonly Process process;
    readonly ConcurrentQueue<string> lines = [];

    public ChildProcess(string folder, string[] command, Dictionary<string, string?>? environment = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;
    public string[] Lines => [.. lines];
    public string Output => string.Join('\n', lines);

    public static async Task Signal(int id, string signal)
    {
        using var kill = new ChildProcess(".", ["/bin/sh", "-c", $"kill -{signal} {id}"]);
        Assert.Equal(0, await kill.ExitCode());
    }

    /// <summary>A process that has died but that nobody has reaped does not count.</summary>
    public static bool IsRunning(int id)
    {
        try
        {
            using var found = Process.GetProcessById(id);
            return !OperatingSystem.IsLinux() || !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ");
        }
        catch (Exception error) when (error is ArgumentException or IOException)
        {
            return false;
        }
    }

    /// <summary>All of its input.</summary>
    public async Task Reads(string text)
    {
        await process.StandardInput.WriteAsync(text);
        process.StandardInput.Close();
    }

    public async Task Prints(string text, TimeSpan? patience = null)
    {
        await Wait.Until(() => Task.FromResult(process.HasExited || Output.Contains(text)), text, patience);
        Assert.True(Output.Contains(text), Output);
    }

    public async Task<int> ExitCode(TimeSpan? patience = null)
    {
        await process.WaitForExitAsync().WaitAsync(patience ?? Wait.Patience);
        return process.ExitCode;
    }

    /// <summary><c>kill -9</c> of this process alone.</summary>
    public Task Kill()
    {
        process.Kill();
        return ExitCode();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(Wait.Patience);
        process.Dispose();
    }

    void Keep(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null)
        {
            lines.Enqueue(line.Data);
        }
    }
}
