using Games.Infrastructure.Settings;

namespace Games.Infrastructure.Messaging;

internal sealed class NatsOptions
{
    [ConfigurationKeyName("Nats:ServerPath")]
    [ExistingFile]
    public string? ServerPath { get; set; }

    [ConfigurationKeyName("Nats:Url")]
    [NatsUrls(IsSecret = true)]
    public string? Url { get; set; }

    [ConfigurationKeyName("Nats:CredsFile")]
    [ExistingFile]
    public string? CredsFile { get; set; }

    [ConfigurationKeyName("Nats:CaFile")]
    [ExistingFile]
    public string? CaFile { get; set; }

    [ConfigurationKeyName("Nats:CertFile")]
    [ExistingFile]
    public string? CertFile { get; set; }

    [ConfigurationKeyName("Nats:KeyFile")]
    [ExistingFile]
    public string? KeyFile { get; set; }

    sealed class NatsUrlsAttribute()
        : SettingRuleAttribute("a URL such as nats://localhost:4222, or several with commas")
    {
        protected override bool Accepts(string value) => value.Split(',').All(IsNatsUrl);

        static bool IsNatsUrl(string url) =>
            Uri.TryCreate(url, UriKind.Absolute, out var uri)
            && uri is { Scheme: "nats" or "tls" or "ws" or "wss", Host.Length: > 0 };
    }
}
