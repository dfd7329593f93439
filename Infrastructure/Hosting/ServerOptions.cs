using System.Net;
using System.Text.RegularExpressions;
using Games.Infrastructure.Settings;

namespace Games.Infrastructure.Hosting;

/// <summary>Where the server listens and keeps its data, and whom it trusts.</summary>
internal sealed partial class ServerOptions
{
    [ConfigurationKeyName("urls")]
    [ListenAddress]
    public string[] Urls { get; set; } = ["http://*:3000"];

    [ConfigurationKeyName("DataDir")]
    public string DataDir
    {
        get;
        set => field = Path.GetFullPath(value);
    } = Path.GetFullPath("data");

    [ConfigurationKeyName("BasePath")]
    [PlainPath]
    public string BasePath { get; set; } = "";

    [ConfigurationKeyName("TrustedOrigins")]
    [Origin]
    public string[] TrustedOrigins { get; set; } = [];

    [ConfigurationKeyName("TrustedProxies")]
    [Network]
    public string[] TrustedProxies { get; set; } = ["127.0.0.0/8", "::1/128"];

    /// <summary>The base path as URLs use it: empty, or with a slash before it and none after.</summary>
    public string PathPrefix => BasePath.TrimEnd('/');

    public IPNetwork[] TrustedNetworks => [.. TrustedProxies.Select(ParseNetwork).OfType<IPNetwork>()];

    static IPNetwork? ParseNetwork(string text)
    {
        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        if (IPAddress.TryParse(text, out var address))
        {
            return new IPNetwork(address, prefixLength: address.GetAddressBytes().Length * 8);
        }

        return null;
    }

    [GeneratedRegex(@"^(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/?\z")]
    private static partial Regex PlainPath();

    sealed class ListenAddressAttribute() : SettingRuleAttribute("an address such as http://*:3000")
    {
        protected override bool Accepts(string value)
        {
            var isUnixSocket = value.StartsWith("http://unix:/", StringComparison.Ordinal);
            var withoutWildcard = value.Replace("//*", "//any").Replace("//+", "//any");
            return isUnixSocket || IsOrigin(withoutWildcard);
        }
    }

    sealed class PlainPathAttribute() : SettingRuleAttribute("a path such as /play")
    {
        protected override bool Accepts(string value) => PlainPath().IsMatch(value);
    }

    sealed class OriginAttribute() : SettingRuleAttribute("an origin such as https://example.com")
    {
        protected override bool Accepts(string value) => IsOrigin(value);
    }

    sealed class NetworkAttribute() : SettingRuleAttribute("an address or a network, such as 10.0.0.0/8")
    {
        protected override bool Accepts(string value) => ParseNetwork(value) is not null;
    }
}
