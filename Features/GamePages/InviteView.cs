using System.Globalization;
using System.Text;
using Games.Features.Layout;
using Games.Infrastructure.Hosting;
using QRCoder;

namespace Games.Features.GamePages;

/// <summary>How to get someone else to this table, and how to sit down at it.</summary>
public sealed class InviteView
{
    internal InviteView(Table table, HttpContext http)
    {
        var origin = http.RequestServices.GetRequiredService<Addresses>().ForSharing(http.Request);
        var path = http.RequestServices.GetRequiredService<Urls>().Game(table);
        Table = table;
        Link = origin + path;
    }

    internal Table Table { get; }
    internal string Link { get; }

    /// <summary>The link's QR code: its side in modules, and an SVG path of the dark ones.</summary>
    internal (int Side, string Path) QrCode()
    {
        using var code = QRCodeGenerator.GenerateQrCode(Link, QRCodeGenerator.ECCLevel.M);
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
