using System.Net;
using System.Text.RegularExpressions;
using Games.Db.Postgres;
using Games.Infrastructure.Guards;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Games.Infrastructure.Hosting;

internal enum Compression { Shared, Brotli, None }

/// <summary>Who may write in the lobby.</summary>
internal enum LobbyChat { Everyone, Accounts, Off }

/// <summary>Every setting, read and checked once, before anything starts.</summary>
internal sealed partial class Settings(SettingReader read)
{
    public string[] Urls { get; } = read.List("urls", "an address such as http://*:3000", IsListenAddress) is { Length: > 0 } urls ? urls : ["http://*:3000"];

    public string DataDir { get; } = Path.GetFullPath(read.Text("DataDir") ?? "data");

    public string? NatsServerPath { get; } = read.ExistingFile("Nats:ServerPath");

    public string? NatsUrl { get; } = read.Secret("Nats:Url", "a URL such as nats://localhost:4222, or several with commas", urls => urls.Split(',').All(IsNatsUrl));

    public string? NatsCredsFile { get; } = read.ExistingFile("Nats:CredsFile");
    public string? NatsCaFile { get; } = read.ExistingFile("Nats:CaFile");
    public string? NatsCertFile { get; } = read.ExistingFile("Nats:CertFile");
    public string? NatsKeyFile { get; } = read.ExistingFile("Nats:KeyFile");

    public string? Postgres { get; } =
        read.Secret("Database:Postgres", "a connection string such as Host=localhost;Database=games;Username=games;Password=…", PostgresDatabase.IsConnectionString);

    /// <summary>Whether this is one node of several.</summary>
    public bool IsCluster => Postgres is not null && NatsUrl is not null;

    /// <summary>Empty, or a path with a slash before it and none after.</summary>
    public string BasePath { get; } = read.Text("BasePath", "a path such as /play", PlainPath().IsMatch)?.TrimEnd('/') ?? "";

    public string[] TrustedOrigins { get; } =
        [.. read.List("TrustedOrigins", "an origin such as https://example.com", IsOrigin).Select(origin => new Uri(origin).GetLeftPart(UriPartial.Authority))];

    public IPNetwork[] TrustedProxies { get; } =
        read.List("TrustedProxies", "an address or a network, such as 10.0.0.0/8", text => Network(text) is not null) is { Length: > 0 } proxies
            ? [.. proxies.Select(Network).OfType<IPNetwork>()]
            : [IPNetwork.Parse("127.0.0.0/8"), IPNetwork.Parse("::1/128")];

    public LimitSettings Limits { get; } = new(read);

    public LobbyChat LobbyChat { get; } = read.Choice("Chat:Lobby", LobbyChat.Everyone);

    public string? DatastarBundle { get; } = read.ExistingFile("Datastar:Bundle");

    public Compression Compression { get; } = read.Choice("Streams:Compression", Compression.Shared);

    public string? TelemetryEndpoint { get; } = read.Text("OTEL_EXPORTER_OTLP_ENDPOINT", "a URL such as http://localhost:4317", IsWebUrl);

    // The framework reads these itself, but late, and fails on them obscurely or not at all.
    public LogLevel LogLevel { get; } = read.Choice("Logging:LogLevel:Default", LogLevel.Information);
    public HttpProtocols Protocols { get; } = read.Choice("Kestrel:EndpointDefaults:Protocols", HttpProtocols.Http1AndHttp2);
    public string? Certificate { get; } = read.ExistingFile("Kestrel:Certificates:Default:Path");
    public string? CertificateKey { get; } = read.ExistingFile("Kestrel:Certificates:Default:KeyPath");

    /// <summary>Whether a flag is ours or the framework's. Configuration takes any name, so a typo would pass in silence.</summary>
    public bool Knows(string name) => name.Split(':', '_')[0].ToLowerInvariant() is "kestrel" or "logging" or "otel" or "environment" or "allowedhosts" or "contentroot"
        || read.Names.Contains(name.TrimEnd(":0123456789".ToCharArray()), StringComparer.OrdinalIgnoreCase);

    static bool IsWebUrl(string url) => Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";

    static IPNetwork? Network(string text) =>
        IPNetwork.TryParse(text, out var network) ? network : IPAddress.TryParse(text, out var one) ? new(one, one.GetAddressBytes().Length * 8) : null;

    static bool IsListenAddress(string url) =>
        url.StartsWith("http://unix:/", StringComparison.Ordinal) || IsOrigin(url.Replace("//*", "//any").Replace("//+", "//any"));

    static bool IsOrigin(string url) => IsWebUrl(url) && new Uri(url).PathAndQuery == "/";

    static bool IsNatsUrl(string url) => Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri is { Scheme: "nats" or "tls" or "ws" or "wss", Host.Length: > 0 };

    [GeneratedRegex(@"^(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/?\z")]
    private static partial Regex PlainPath();
}
