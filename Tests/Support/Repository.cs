namespace Games.Tests.Support;

/// <summary>Where the checkout, its tools and the public test data are.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>
    /// Null without one: the app then runs on in-process messaging, and tests of NATS itself are skipped.
    /// </summary>
    public static string? Nats { get; } = Tool("nats-server") ?? OnPath("nats-server");

    /// <summary>
    /// For every server that a test starts. <c>TEST_DATASTAR</c> names a file to serve in place of our build of
    /// Datastar.
    /// </summary>
    public static string[] Flags
    {
        get
        {
            var bundle = Environment.GetEnvironmentVariable("TEST_DATASTAR");
            var bundlePath = bundle is null ? "" : Path.GetFullPath(bundle, Root);
            return ["--Nats:ServerPath", Nats ?? "", "--Datastar:Bundle", bundlePath];
        }
    }

    public static string? Tool(string name)
    {
        var path = Path.Combine(Root, ".tools", name);
        return File.Exists(path) ? path : null;
    }

    public static void NeedNats() =>
        Assert.SkipWhen(Nats is null, "nats-server is not installed. Run ./task download.");

    public static void NeedUnix() =>
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test needs a shell and signals.");

    /// <summary>Skips the test where the data is absent.</summary>
    public static string SharedData(string name)
    {
        var path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data", name));
        Assert.SkipUnless(Path.Exists(path), $"The public test data ../shared/data/{name} is absent.");
        return path;
    }

    static string? OnPath(string name)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
    }

    static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Games.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("games-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
