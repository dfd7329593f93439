using RazorSlices;

namespace Games.Features.Shared.Players;

public sealed record RatingView(int Points, bool IsProvisional, int? Change = null);

/// <param name="Query">Says what of the player's is meant, if not their name.</param>
public sealed record FlagView(string PlayerId, string Query = "");

/// <param name="Badge">Says that the player is a guest or a bot.</param>
public sealed record NameView(Text Name, Text? Badge)
{
    internal static RazorSlice Of(Player player) => PlayerName.Create(new NameView(player.ShownName, player.Badge));
}

/// <summary>A form's box for a nickname, with the button that sends the form.</summary>
/// <param name="Id">Tells apart the boxes of one page, which all show the same Datastar signal.</param>
public sealed record NicknameView(string Id, Text Button, string? Nickname, bool HasFixedName, bool Focus)
{
    internal static RazorSlice For(HttpContext http, string id, Text button, bool focus = false)
    {
        var visitor = Visitor.Of(http);
        var hasFixedName = visitor.IsAccount || visitor.FormerName is not null;
        return NicknameBox.Create(new NicknameView(id, button, visitor.Player?.Name, hasFixedName, focus));
    }
}
