using System.ComponentModel;

namespace LivePages;

internal sealed class NatsOptions
{
    [ConfigurationKeyName("Nats:ServerPath")]
    [Description("The nats-server to run, if not the one beside this program, in .tools or on PATH")]
    [ExistingFile]
    public string? ServerPath { get; set; }

    [ConfigurationKeyName("Nats:Url")]
    [Description("NATS servers to use in its place, with commas between them")]
    [NatsUrls]
    [PasswordPropertyText]
    public string? Url { get; set; }

    [ConfigurationKeyName("Nats:CredsFile")]
    [Description("A NATS credentials file. A token, or a user and password, go in the URL")]
    [ExistingFile]
    public string? CredsFile { get; set; }

    [ConfigurationKeyName("Nats:CaFile")]
    [Description("A PEM file of the authority, for TLS to NATS")]
    [ExistingFile]
    public string? CaFile { get; set; }

    [ConfigurationKeyName("Nats:CertFile")]
    [Description("A PEM file of our certificate, for TLS to NATS")]
    [ExistingFile]
    public string? CertFile { get; set; }

    [ConfigurationKeyName("Nats:KeyFile")]
    [Description("A PEM file of that certificate's key")]
    [ExistingFile]
    public string? KeyFile { get; set; }

    sealed class NatsUrlsAttribute() : TextRuleAttribute("a URL such as nats://localhost:4222, or several with commas")
    {
        protected override bool Accepts(string value) => value.Split(',').All(IsNatsUrl);

        static bool IsNatsUrl(string url) =>
            Uri.TryCreate(url, UriKind.Absolute, out var uri)
            && uri is { Scheme: "nats" or "tls" or "ws" or "wss", Host.Length: > 0 };
    }
}
