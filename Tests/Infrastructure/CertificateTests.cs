using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;

namespace Games.Tests.Infrastructure;

public class CertificateTests
{
    [Fact]
    public async Task A_renewed_certificate_is_served_once_both_of_its_files_are_there()
    {
        using var live = new TempFolder();
        using var renewed = new TempFolder();
        Certificate.WriteTo(live.Path);
        Certificate.WriteTo(renewed.Path);
        var old = File.ReadAllText(ChainIn(live));
        await using var site = await Site.Start(
            "--urls=https://127.0.0.1:0",
            $"--Kestrel:Certificates:Default:Path={ChainIn(live)}",
            $"--Kestrel:Certificates:Default:KeyPath={KeyIn(live)}"
        );
        await Serves(site, old);

        File.Copy(ChainIn(renewed), ChainIn(live), overwrite: true);
        await Serves(site, old);
        File.Copy(KeyIn(renewed), KeyIn(live), overwrite: true);

        await Serves(site, File.ReadAllText(ChainIn(renewed)));
    }

    static string ChainIn(TempFolder folder) => Path.Combine(folder.Path, "fullchain.pem");

    static string KeyIn(TempFolder folder) => Path.Combine(folder.Path, "privkey.pem");

    static async Task Serves(Site site, string pem)
    {
        using var expected = X509Certificate2.CreateFromPem(pem);
        using var connection = new TcpClient(site.Url.Host, site.Url.Port);
        await using var tls = new SslStream(connection.GetStream(), false, (_, served, _, _) =>
            served?.GetCertHashString() == expected.Thumbprint
        );
        await tls.AuthenticateAsClientAsync("games.test");
        Assert.True(tls.IsAuthenticated);
    }
}
