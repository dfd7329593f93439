namespace Games.Features.Shared.Layout;

internal enum LinkSlot
{
    /// <summary>The site's menu.</summary>
    Menu,

    /// <summary>The part of the menu that is about the visitor, for anyone who has a name.</summary>
    OwnMenu,

    /// <summary>Things to do while waiting for an opponent.</summary>
    Meanwhile,

    /// <summary>A small flag beside a player's name, which leads to the path with their id after it.</summary>
    Player,

    /// <summary>An account's own page, at the path with its name after it.</summary>
    Profile,

    /// <summary>A look at a position, at the path with its moves after it.</summary>
    Position,

    /// <summary>
    /// Another try at one's own mistake, at the path with <c>{game's id}-{move's number}</c> after it.
    /// </summary>
    Mistake,
}

/// <summary>Register one as a singleton to put a link on a page of another feature.</summary>
/// <param name="Path">Without the base path.</param>
internal sealed record PageLink(LinkSlot Slot, Text Title, string Path);

/// <summary>Set it as a feature of a request to add a link to the menu for this visitor alone.</summary>
internal sealed record OwnMenuLink(Text Title, string Path);

internal sealed class PageLinks(IEnumerable<PageLink> links)
{
    public PageLink? ForPlayers { get; } = links.FirstOrDefault(link => link.Slot == LinkSlot.Player);

    public IEnumerable<PageLink> In(LinkSlot slot) => links.Where(link => link.Slot == slot);
}
