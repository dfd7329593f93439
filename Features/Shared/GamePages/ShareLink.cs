using System.Globalization;
using System.Text;
using Games.Features.Auth;
using QRCoder;

namespace Games.Features.Shared.GamePages;

/// <summary>A link that someone else will open, on their own device.</summary>
public sealed record ShareLink(string Url)
{
    internal static ShareLink To(string url, HttpContext http)
    {
        var urls = http.RequestServices.GetRequiredService<SiteUrls>();
        var entry = http.RequestServices.GetRequiredService<EntryGuard>();
        return new ShareLink(entry.WithInvitation(urls.ForSharing(http.Request, url)));
    }

    /// <summary>The link's QR code: its side in modules, and an SVG path of the dark ones.</summary>
    internal (int Side, string Path) QrCode()
    {
        using var code = QRCodeGenerator.GenerateQrCode(Url, QRCodeGenerator.ECCLevel.M);
        var side = code.ModuleMatrix.Count;
        var path = new StringBuilder();
        for (var y = 0; y < side; y++)
        {
            for (var x = 0; x < side; x++)
            {
                if (code.ModuleMatrix[y][x])
                {
                    path.Append(CultureInfo.InvariantCulture, $"M{x} {y}h1v1h-1z");
                }
            }
        }
        return (side, path.ToString());
    }
}
