namespace Games.Features.Shared.Layout;

// Razor needs its models to be public. They are not an API, and whatever is ours in them stays internal.

/// <summary>What a page with a game or a preview tells the layout.</summary>
/// <param name="GameId">The game on this page, whose title it shows while hidden.</param>
public sealed record SitePageInfo(
    string Title,
    string? EventsUrl = null,
    string? GameId = null,
    string? ReturnUrl = null
) : PageInfo(Title, EventsUrl, ReturnUrl)
{
    /// <summary>Without one, a link to the page describes the site.</summary>
    public LinkPreview? Preview { get; init; }

    /// <summary>The kind of game whose tab the way back to the lobby opens.</summary>
    public string? LobbyTab { get; init; }
}

/// <summary>What a link to a page shows when it is pasted into a chat app.</summary>
public sealed record LinkPreview(Text Title, Text Text);
