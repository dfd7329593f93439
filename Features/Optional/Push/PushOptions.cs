using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Games.Features.Optional.Push;

internal sealed class PushOptions
{
    /// <summary>By default those of Chrome, Firefox, Safari and Edge.</summary>
    [ConfigurationKeyName("Push:Services")]
    [Description("Origins that may be pushed to. A host may start with *.")]
    [RegularExpression(
        @"(?i)https?://((\*\.)?[a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?/?",
        ErrorMessage = "origins such as https://push.example.org"
    )]
    public string[] Services { get; set; } =
    [
        "https://fcm.googleapis.com",
        "https://updates.push.services.mozilla.com",
        "https://web.push.apple.com",
        "https://*.notify.windows.com",
    ];

    /// <summary>A browser chooses its endpoint, so the server must not call whatever it is given.</summary>
    public bool Allows(string endpoint) =>
        Uri.TryCreate(endpoint, UriKind.Absolute, out var url)
        && url.UserInfo == ""
        && Array.Exists(Services, service => IsAt(url, service));

    static bool IsAt(Uri url, string service)
    {
        if (!Uri.TryCreate(service.Replace("*.", ""), UriKind.Absolute, out var origin))
        {
            return false;
        }
        var isOnHost = service.Contains('*')
            ? url.IdnHost.EndsWith($".{origin.IdnHost}", StringComparison.Ordinal)
            : url.IdnHost == origin.IdnHost;
        return isOnHost && url.Scheme == origin.Scheme && url.Port == origin.Port;
    }
}
