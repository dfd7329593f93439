using System.Formats.Tar;
using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Games.Benchmarks;

/// <summary>How soon a server has its first page, and what it costs once its one visitor has left.</summary>
internal static class AtRest
{
    static readonly TimeSpan Settling = TimeSpan.FromSeconds(35);
    static readonly TimeSpan Window = TimeSpan.FromSeconds(20);

    public static async Task<Figures> Measure(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        await server.Http.GetStringAsync("/");
        var untilFirstPage = server.Age;

        await Task.Delay(Settling);
        var cpuBefore = server.Cpu;
        await Task.Delay(Window);
        return new()
        {
            ["ms to the first page"] = untilFirstPage.TotalMilliseconds,
            ["ms of CPU a second"] = (server.Cpu - cpuBefore).TotalMilliseconds / Window.TotalSeconds,
        };
    }

    /// <summary>
    /// The program of this machine's archive from <c>task package</c>, or null if none has been made.
    /// </summary>
    public static string? UnpackPackage()
    {
        const string packages = "artifacts/packages";
        var pattern = $"games-*-{RuntimeInformation.RuntimeIdentifier}.tar.gz";
        if (!Directory.Exists(packages) || Directory.GetFiles(packages, pattern) is not [var archive, ..])
        {
            return null;
        }

        var folder = History.NewFolder();
        using var unzipped = new GZipStream(File.OpenRead(archive), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(unzipped, folder, overwriteFiles: false);
        return Path.Combine(Directory.GetDirectories(folder).Single(), "games");
    }
}
