using System.Security.Cryptography;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Settings;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.Options;

namespace Games.Infrastructure.Assets;

internal sealed class AssetOptions
{
    [ConfigurationKeyName("Datastar:Bundle")]
    [ExistingFile]
    public string? DatastarBundle { get; set; }
}

/// <summary>
/// The built styles, scripts and icons. A URL holds a hash of the content, so it can be cached for ever. They are
/// embedded in the program, except in development, which reads them from disk.
/// </summary>
internal sealed class AssetFiles
{
    const string Embedded = "assets/";
    static readonly FileExtensionContentTypeProvider ContentTypes = new();

    readonly string pathPrefix;
    readonly string? datastarBundle;
    Dictionary<string, byte[]> files = [];
    Dictionary<string, string> hashedNames = [];

    public AssetFiles(IOptions<ServerOptions> server, IOptions<AssetOptions> options, IHostEnvironment environment)
    {
        pathPrefix = server.Value.PathPrefix;
        datastarBundle = options.Value.DatastarBundle;
        var built = Path.Combine(environment.ContentRootPath, "artifacts", "assets");
        Folder = environment.IsDevelopment() && Directory.Exists(built) ? built : null;
        Load();
    }

    /// <summary>Where the assets are read from in development, else null.</summary>
    public string? Folder { get; }

    /// <summary>Changes when the program or any asset does.</summary>
    public string Version { get; private set; } = "";

    public string Url(string name) => $"{pathPrefix}/assets/{hashedNames[name]}";

    public byte[] Content(string name) => files[name];

    public void Load()
    {
        var loaded = Folder is null ? ReadEmbedded() : ReadFolder(Folder);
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
        var build = Folder is null ? typeof(AssetFiles).Module.ModuleVersionId : Guid.NewGuid();
        Version = Hash([.. build.ToByteArray(), .. loaded["datastar.js"]]);
    }

    public Results<FileContentHttpResult, NotFound> Serve(string hashedName, HttpContext http)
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
            .GetFiles(folder)
            .Where(path => !IsCompressed(path))
            .ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes);

    static Dictionary<string, byte[]> ReadEmbedded()
    {
        var assembly = typeof(AssetFiles).Assembly;
        Dictionary<string, byte[]> files = [];
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith(Embedded, StringComparison.Ordinal))
            {
                continue;
            }

            using var reader = new BinaryReader(assembly.GetManifestResourceStream(name)!);
            files[name[Embedded.Length..]] = reader.ReadBytes((int)reader.BaseStream.Length);
        }
        return files;
    }
}
