using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace LivePages;

/// <summary>
/// Gives each new connection the certificate that is in the PEM files now. Kestrel would read them again only for an
/// endpoint of its own section, and would then close that endpoint's streams.
/// </summary>
internal sealed class RenewedCertificate(string chainFile, string keyFile, ILogger log)
{
    readonly Lock gate = new();
    string lastRead = "";
    SslStreamCertificateContext? current;

    public static void Configure(KestrelServerOptions kestrel)
    {
        var services = kestrel.ApplicationServices;
        var files = services.GetRequiredService<IConfiguration>().GetSection("Kestrel:Certificates:Default");
        if (files["Path"] is not { } chainFile || files["KeyPath"] is not { } keyFile)
        {
            return;
        }

        var certificate = new RenewedCertificate(
            chainFile,
            keyFile,
            services.GetRequiredService<ILogger<RenewedCertificate>>()
        );
        kestrel.ConfigureHttpsDefaults(https => https.OnAuthenticate = (_, handshake) => certificate.UseIn(handshake));
    }

    void UseIn(SslServerAuthenticationOptions handshake)
    {
        lock (gate)
        {
            try
            {
                LoadIfChanged();
            }
            catch (Exception error)
                when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException
                )
            {
                // A renewal may have written only one of the two files so far.
                log.LogWarning(
                    "Cannot read {File} and its key, so the old certificate stays: {Reason}",
                    chainFile,
                    error.Message
                );
            }

            handshake.ServerCertificateContext = current ?? handshake.ServerCertificateContext;
        }
    }

    void LoadIfChanged()
    {
        var chainPem = File.ReadAllText(chainFile);
        var keyPem = File.ReadAllText(keyFile);
        if (chainPem + keyPem == lastRead)
        {
            return;
        }

        lastRead = chainPem + keyPem;
        using var fromPem = X509Certificate2.CreateFromPem(chainPem, keyPem);

        // Windows cannot serve a key that was read from PEM.
        var certificate = X509CertificateLoader.LoadPkcs12(fromPem.Export(X509ContentType.Pkcs12), password: null);
        var chain = new X509Certificate2Collection();
        chain.ImportFromPem(chainPem);
        current = SslStreamCertificateContext.Create(certificate, chain, offline: true);
    }
}
