using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>How to get someone else to this table, and how to sit down at it.</summary>
public sealed class InviteView
{
    internal InviteView(Table table, HttpContext http)
    {
        Table = table;
        Link = ShareLink.To(http.RequestServices.GetRequiredService<Urls>().Game(table), http);
    }

    internal Table Table { get; }

    internal ShareLink Link { get; }
}
