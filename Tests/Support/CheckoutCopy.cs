namespace Games.Tests.Support;

/// <summary>A copy of the checkout to edit and build. It shares the downloaded tools and packages.</summary>
internal sealed class CheckoutCopy : IDisposable
{
    public static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(8);

    static readonly string[] NotCopied = [".git", ".tools", ".env", "artifacts", "bin", "data", "node_modules"];

    readonly TempFolder copy = new();

    public CheckoutCopy()
    {
        Repository.NeedUnix();
        Assert.SkipWhen(Repository.Tool("task") is null, "Task is not installed. Run ./task download.");
        Copy(new DirectoryInfo(Repository.Root), copy.Path);
        foreach (var shared in (string[])[".tools", "node_modules"])
        {
            Directory.CreateSymbolicLink(
                System.IO.Path.Combine(copy.Path, shared),
                System.IO.Path.Combine(Repository.Root, shared)
            );
        }
        // So that the packages count as installed, and are left alone.
        File.SetLastWriteTimeUtc(System.IO.Path.Combine(copy.Path, "package-lock.json"), DateTime.UnixEpoch);
    }

    public string Path => copy.Path;

    public async Task Replace(string file, string before, string after)
    {
        var path = System.IO.Path.Combine(copy.Path, file);
        var text = await File.ReadAllTextAsync(path);
        Assert.Contains(before, text);
        await File.WriteAllTextAsync(path, text.Replace(before, after));
    }

    /// <summary>Builds a project, and fails with the compiler's words if that does.</summary>
    public async Task Build(string project)
    {
        using var build = new ChildProcess(copy.Path, ["dotnet", "build", project, "--nodeReuse:false"]);
        Assert.True(await build.ExitCode(BuildTime) == 0, build.Output);
    }

    /// <summary>Starts the program that <see cref="Build"/> has made.</summary>
    public ChildProcess Run(params string[] arguments) =>
        new(copy.Path, ["dotnet", "artifacts/bin/Games/debug/games.dll", .. arguments, .. Repository.Flags]);

    public void Dispose() => copy.Dispose();

    public static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in from.EnumerateFileSystemInfos().Where(entry => !NotCopied.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, System.IO.Path.Combine(to, entry.Name));
            }
            else
            {
                File.Copy(entry.FullName, System.IO.Path.Combine(to, entry.Name));
            }
        }
    }
}
