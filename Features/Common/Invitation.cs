using Games.Infrastructure.Hosting;
using QRCoder;

namespace Games.Features.Common;

/// <summary>How to get someone else to this table, and how to sit down at it.</summary>
public sealed class Invitation
{
    internal Invitation(Table table, HttpContext http)
    {
        var services = http.RequestServices;
        Table = table;
        Link = services.GetRequiredService<Addresses>().ForSharing(http.Request) + services.GetRequiredService<Urls>().Game(table);
    }

    internal Table Table { get; }
    internal string Link { get; }
    internal bool NeedsAccount { get; init; }

    /// <summary>The link's QR code: its side in modules, and an SVG path of the dark ones.</summary>
    internal (int Side, string Path) Code()
    {
        using var code = QRCodeGenerator.GenerateQrCode(Link, QRCodeGenerator.ECCLevel.M);
        var rows = code.ModuleMatrix;
        var dark = from y in Enumerable.Range(0, rows.Count) from x in Enumerable.Range(0, rows.Count) where rows[y][x] select $"M{x} {y}h1v1h-1z";
        return (rows.Count, string.Concat(dark));
    }
}
