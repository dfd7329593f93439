using System.ComponentModel;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace LivePages;

/// <summary>The framework reads these settings itself, but late, and fails on them obscurely or not at all.</summary>
internal sealed class FrameworkOptions
{
    [ConfigurationKeyName("Logging:LogLevel:Default")]
    [Description("How much is logged")]
    public LogLevel LogLevel { get; set; } = LogLevel.Information;

    [ConfigurationKeyName("Kestrel:EndpointDefaults:Protocols")]
    [Description("Http2, for cleartext HTTP/2 from a proxy")]
    public HttpProtocols Protocols { get; set; } = HttpProtocols.Http1AndHttp2;

    [ConfigurationKeyName("Kestrel:Certificates:Default:Path")]
    [Description("A PEM file of the certificate and its chain, for an https address")]
    [ExistingFile]
    public string? Certificate { get; set; }

    [ConfigurationKeyName("Kestrel:Certificates:Default:KeyPath")]
    [Description("A PEM file of that certificate's key")]
    [ExistingFile]
    public string? CertificateKey { get; set; }

    [ConfigurationKeyName("OTEL_EXPORTER_OTLP_ENDPOINT")]
    [Description("Where to send metrics and traces")]
    [WebUrl]
    public string? TelemetryEndpoint { get; set; }

    sealed class WebUrlAttribute() : TextRuleAttribute("a URL such as http://localhost:4317")
    {
        protected override bool Accepts(string value) => IsWebUrl(value);
    }
}
