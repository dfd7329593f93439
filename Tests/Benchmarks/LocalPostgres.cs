using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>A PostgreSQL on loopback, for as long as one run takes.</summary>
internal sealed class LocalPostgres(Process process, DirectoryInfo folder) : IDisposable
{
    const int Port = 23_450;

    public static string ConnectionString => $"Host=127.0.0.1;Port={Port};Username=games";

    public static async Task<LocalPostgres> Start()
    {
        var folder = Directory.CreateTempSubdirectory("games-postgres-");
        var start = new ProcessStartInfo("scripts/postgres", [folder.FullName, $"{Port}"])
        {
            RedirectStandardError = true,
        };
        var process = Process.Start(start)!;
        var line = "";
        while (!line.Contains("ready to accept"))
        {
            line = await process.StandardError.ReadLineAsync();
            if (line is null)
            {
                throw new InvalidOperationException("PostgreSQL ended before it was ready.");
            }
        }
        _ = process.StandardError.ReadToEndAsync();
        return new LocalPostgres(process, folder);
    }

    public void Dispose()
    {
        Process.Start("/bin/sh", ["-c", $"kill -QUIT {process.Id}"]).Dispose();
        process.WaitForExit();
        process.Dispose();
        folder.Delete(recursive: true);
    }
}
