using Games.Infrastructure.Settings;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Games.Infrastructure.Hosting;

/// <summary>The framework reads these settings itself, but late, and fails on them obscurely or not at all.</summary>
internal sealed class FrameworkOptions
{
    [ConfigurationKeyName("Logging:LogLevel:Default")]
    public LogLevel LogLevel { get; set; } = LogLevel.Information;

    [ConfigurationKeyName("Kestrel:EndpointDefaults:Protocols")]
    public HttpProtocols Protocols { get; set; } = HttpProtocols.Http1AndHttp2;

    [ConfigurationKeyName("Kestrel:Certificates:Default:Path")]
    [ExistingFile]
    public string? Certificate { get; set; }

    [ConfigurationKeyName("Kestrel:Certificates:Default:KeyPath")]
    [ExistingFile]
    public string? CertificateKey { get; set; }

    [ConfigurationKeyName("OTEL_EXPORTER_OTLP_ENDPOINT")]
    [WebUrl]
    public string? TelemetryEndpoint { get; set; }

    sealed class WebUrlAttribute() : SettingRuleAttribute("a URL such as http://localhost:4317")
    {
        protected override bool Accepts(string value) => IsWebUrl(value);
    }
}
