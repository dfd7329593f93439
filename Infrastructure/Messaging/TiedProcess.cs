using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LivePages;

/// <summary>Starts a child that cannot outlive this process, even after <c>kill -9</c>.</summary>
internal static class TiedProcess
{
    // The shell becomes the child, and leaves behind a watcher that kills it when our end of its input closes.
    // The watcher holds none of our other pipes and outlasts Ctrl+C, which reaches the whole process group.
    // Linux's parent-death signal is no use here: it follows the starting thread, which .NET may retire at any time.
    const string Watchdog =
        """exec 3<&0; (trap '' INT TERM HUP; read _ <&3; kill -9 $$) >/dev/null 2>&1 & exec "$@" 3<&-""";

    static readonly Lazy<nint> Job = new(CreateKillOnCloseJob);

    public static Process Start(ProcessStartInfo start, Action<string> onErrorLine)
    {
        if (!OperatingSystem.IsWindows())
        {
            foreach (var argument in (string[])[start.FileName, "sh", Watchdog, "-c"])
            {
                start.ArgumentList.Insert(0, argument);
            }

            start.FileName = "/bin/sh";
        }
        start.RedirectStandardInput = true;
        start.RedirectStandardError = true;

        var process = Process.Start(start)!;
        if (OperatingSystem.IsWindows())
        {
            AssignProcessToJobObject(Job.Value, process.Handle);
        }

        process.ErrorDataReceived += (_, line) =>
        {
            if (line.Data is not null)
            {
                onErrorLine(line.Data);
            }
        };
        process.BeginErrorReadLine();
        return process;
    }

    public static void Stop(Process process)
    {
        process.StandardInput.Close();
        process.Kill();
        process.WaitForExit();
    }

    // Windows closes the job's handle when we end, and with it everything in the job.
    static nint CreateKillOnCloseJob()
    {
        const int extendedLimitInformation = 9;
        const int killOnJobClose = 0x2000;
        const int flagsOffset = 16;
        var limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BitConverter.TryWriteBytes(limits.AsSpan(flagsOffset), killOnJobClose);
        var job = CreateJobObjectW(0, 0);
        SetInformationJobObject(job, extendedLimitInformation, limits, limits.Length);
        return job;
    }

    [DllImport("kernel32")]
    static extern nint CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    static extern bool SetInformationJobObject(nint job, int kind, byte[] information, int length);

    [DllImport("kernel32")]
    static extern bool AssignProcessToJobObject(nint job, nint process);
}
