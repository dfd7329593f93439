using System.ComponentModel;
using System.Reflection;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.StaticFiles;

namespace LivePages;

internal sealed class AssetOptions
{
    [ConfigurationKeyName("Datastar:Bundle")]
    [Description("A Datastar 1.0 file to serve in place of our build")]
    [ExistingFile]
    public string? DatastarBundle { get; set; }
}

/// <summary>
/// The library's scripts, and the files of the app's web root. A URL holds a hash of the content, so it can be cached for
/// ever. They are embedded in the program, except in development, which reads the web root from disk.
/// </summary>
public sealed class AssetFiles
{
    const string Embedded = "assets/";
    static readonly FileExtensionContentTypeProvider ContentTypes = new();

    readonly Assembly app;
    readonly string pathPrefix;
    readonly string? datastarBundle;
    Dictionary<string, byte[]> files = [];
    Dictionary<string, string> hashedNames = [];

    internal AssetFiles(IServiceProvider services)
    {
        app = services.GetRequiredService<AppInfo>().Assembly;
        pathPrefix = services.GetSettings<ServerOptions>().PathPrefix;
        datastarBundle = services.GetSettings<AssetOptions>().DatastarBundle;
        var environment = services.GetRequiredService<IWebHostEnvironment>();
        Folder =
            environment.IsDevelopment() && Directory.Exists(environment.WebRootPath) ? environment.WebRootPath : null;
        Load();
    }

    /// <summary>Where the assets are read from in development, else null.</summary>
    public string? Folder { get; }

    /// <summary>Changes when the program or any asset does.</summary>
    internal string Version { get; private set; } = "";

    /// <summary>The URL of a file, by its path in the web root.</summary>
    public string Url(string name) => $"{pathPrefix}/assets/{hashedNames[name]}";

    /// <summary>The bytes of a file, by its path in the web root.</summary>
    public byte[] Content(string name) => files[name];

    internal void Load()
    {
        var ofApp = Folder is null ? ReadEmbedded(app) : ReadFolder(Folder);
        var loaded = ofApp.UnionBy(ReadEmbedded(typeof(AssetFiles).Assembly), file => file.Key).ToDictionary();
        if (datastarBundle is not null)
        {
            loaded["datastar.js"] = File.ReadAllBytes(datastarBundle);
            loaded.Remove("datastar.js.br");
            loaded.Remove("datastar.js.gz");
        }

        files = loaded;
        hashedNames = loaded
            .Where(file => !IsCompressed(file.Key))
            .ToDictionary(file => file.Key, file => HashedName(file.Key, file.Value));
        // In development a template can change while the program and its assets stay the same.
        var build = Folder is null ? app.ManifestModule.ModuleVersionId : Guid.NewGuid();
        Version = Hash([.. build.ToByteArray(), .. loaded["datastar.js"], .. loaded["livepages.js"]]);
    }

    internal Results<FileContentHttpResult, NotFound> Serve(string hashedName, HttpContext http)
    {
        var name = hashedNames.FirstOrDefault(pair => pair.Value == hashedName).Key;
        if (name is null)
        {
            return TypedResults.NotFound();
        }

        var encoding = http.Request.BestEncoding();
        var suffix = encoding == "br" ? ".br" : ".gz";
        var compressed = encoding is null ? null : files.GetValueOrDefault(name + suffix);
        http.Response.Headers.ContentEncoding = compressed is null ? null : encoding;
        http.Response.Headers.Vary = "Accept-Encoding";
        http.Response.Headers.CacheControl = "public, max-age=31536000, immutable";
        ContentTypes.TryGetContentType(name, out var type);
        return TypedResults.Bytes(compressed ?? files[name], type);
    }

    static bool IsCompressed(string name) => Path.GetExtension(name) is ".br" or ".gz";

    static string HashedName(string name, byte[] content) =>
        Path.ChangeExtension(name, Hash(content) + Path.GetExtension(name));

    static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content), 0, 6);

    static Dictionary<string, byte[]> ReadFolder(string folder) =>
        Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .Where(path => !IsCompressed(path))
            .ToDictionary(path => Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllBytes);

    static Dictionary<string, byte[]> ReadEmbedded(Assembly assembly)
    {
        Dictionary<string, byte[]> files = [];
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith(Embedded, StringComparison.Ordinal))
            {
                continue;
            }

            using var reader = new BinaryReader(assembly.GetManifestResourceStream(name)!);
            files[name[Embedded.Length..].Replace('\\', '/')] = reader.ReadBytes((int)reader.BaseStream.Length);
        }
        return files;
    }
}
