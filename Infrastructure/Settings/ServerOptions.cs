using System.ComponentModel;
using System.Net;
using System.Text.RegularExpressions;

namespace LivePages;

/// <summary>Where the server listens and keeps its data, and whom it trusts.</summary>
internal sealed partial class ServerOptions
{
    [ConfigurationKeyName("urls")]
    [Description("Where to listen")]
    [ListenAddress]
    public string[] Urls { get; set; } = ["http://*:3000"];

    [ConfigurationKeyName("DataDir")]
    [Description("The folder that holds everything")]
    public string DataDir
    {
        get;
        set => field = Path.GetFullPath(value);
    } = Path.GetFullPath("data");

    [ConfigurationKeyName("BasePath")]
    [Description("A path that every route is under, such as /play")]
    [PlainPath]
    public string BasePath { get; set; } = "";

    [ConfigurationKeyName("TrustedOrigins")]
    [Description("Other origins whose pages may send commands")]
    [Origin]
    public string[] TrustedOrigins { get; set; } = [];

    [ConfigurationKeyName("TrustedProxies")]
    [Description("Addresses or networks whose forwarded headers are believed")]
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

    sealed class ListenAddressAttribute() : TextRuleAttribute("an address such as http://*:3000")
    {
        protected override bool Accepts(string value)
        {
            var isUnixSocket = value.StartsWith("http://unix:/", StringComparison.Ordinal);
            var withoutWildcard = value.Replace("//*", "//any").Replace("//+", "//any");
            return isUnixSocket || IsOrigin(withoutWildcard);
        }
    }

    sealed class PlainPathAttribute() : TextRuleAttribute("a path such as /play")
    {
        protected override bool Accepts(string value) => PlainPath().IsMatch(value);
    }

    sealed class OriginAttribute() : TextRuleAttribute("an origin such as https://example.com")
    {
        protected override bool Accepts(string value) => IsOrigin(value);
    }

    sealed class NetworkAttribute() : TextRuleAttribute("an address or a network, such as 10.0.0.0/8")
    {
        protected override bool Accepts(string value) => ParseNetwork(value) is not null;
    }
}
