using System.Security.Cryptography;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.StaticFiles;

namespace Games.Infrastructure.Assets;

/// <summary>
/// The built styles, scripts and icons. A URL holds a hash of the content, so it can be cached for ever. They are
/// embedded in the program, except in development, which reads them from disk.
/// </summary>
internal sealed class AssetFiles
{
    const string Embedded = "assets/";
    static readonly FileExtensionContentTypeProvider ContentTypes = new();

    readonly Settings settings;
    Dictionary<string, byte[]> files = [];
    Dictionary<string, string> hashedNames = [];

    public AssetFiles(Settings settings, IHostEnvironment environment)
    {
        this.settings = settings;
        var built = Path.Combine(environment.ContentRootPath, "artifacts", "assets");
        Folder = environment.IsDevelopment() && Directory.Exists(built) ? built : null;
        Load();
    }

    /// <summary>Where they are read from in development, else null.</summary>
    public string? Folder { get; }

    /// <summary>Changes when the program or any asset does.</summary>
    public string Version { get; private set; } = "";

    public string Url(string name) => $"{settings.BasePath}/assets/{hashedNames[name]}";

    public void Load()
    {
        var loaded = Folder is null ? ReadEmbedded() : ReadFolder(Folder);
        if (settings.DatastarBundle is { } bundle)
        {
            loaded["datastar.js"] = File.ReadAllBytes(bundle);
            loaded.Remove("datastar.js.br");
            loaded.Remove("datastar.js.gz");
        }

        files = loaded;
        hashedNames = loaded.Where(file => !IsCompressed(file.Key))
            .ToDictionary(file => file.Key, file => Path.ChangeExtension(file.Key, Hash(file.Value) + Path.GetExtension(file.Key)));
        // In development a template can change while the program and its assets stay the same.
        var build = Folder is null ? typeof(AssetFiles).Module.ModuleVersionId : Guid.NewGuid();
        Version = Hash([.. build.ToByteArray(), .. loaded["datastar.js"]]);
    }

    public IResult Serve(string hashedName, HttpContext http)
    {
        if (hashedNames.FirstOrDefault(pair => pair.Value == hashedName).Key is not { } name) return Results.NotFound();

        var encoding = http.Request.BestEncoding();
        var compressed = encoding is null ? null : files.GetValueOrDefault(name + (encoding == "br" ? ".br" : ".gz"));
        http.Response.Headers.ContentEncoding = compressed is null ? null : encoding;
        http.Response.Headers.Vary = "Accept-Encoding";
        http.Response.Headers.CacheControl = "public, max-age=31536000, immutable";
        ContentTypes.TryGetContentType(name, out var type);
        return Results.Bytes(compressed ?? files[name], type);
    }

    static bool IsCompressed(string name) => Path.GetExtension(name) is ".br" or ".gz";

    static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content), 0, 6);

    static Dictionary<string, byte[]> ReadFolder(string folder) =>
        Directory.GetFiles(folder).Where(path => !IsCompressed(path)).ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes);

    static Dictionary<string, byte[]> ReadEmbedded()
    {
        var assembly = typeof(AssetFiles).Assembly;
        return assembly.GetManifestResourceNames().Where(name => name.StartsWith(Embedded, StringComparison.Ordinal)).ToDictionary(
            name => name[Embedded.Length..],
            name =>
            {
                using var reader = new BinaryReader(assembly.GetManifestResourceStream(name)!);
                return reader.ReadBytes((int)reader.BaseStream.Length);
            });
    }
}
