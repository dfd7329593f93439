namespace Games.Features.Layout;

// Razor needs its models to be public. They are not an API, and whatever is ours in them stays internal.

/// <summary>What a page tells the layout around it.</summary>
/// <param name="EventsUrl">The page's one stream, if it has something live of its own.</param>
/// <param name="GameId">The game on this page, whose title it shows while hidden.</param>
/// <param name="ReturnUrl">Where logging in from this page leads, if not to the lobby.</param>
public sealed record PageInfo(string Title, string? EventsUrl = null, string? GameId = null, string? ReturnUrl = null)
{
    /// <summary>Without one, a link to the page describes the site.</summary>
    public LinkPreview? Preview { get; init; }

    /// <summary>False for a page whose visitor would be refused a stream.</summary>
    public bool HasStream { get; init; } = true;
}

/// <summary>What a link to a page shows when it is pasted into a chat app.</summary>
public sealed record LinkPreview(string Title, string Text);

public enum AlertLevel
{
    Success,
    Info,
    Warning,
    Error,
}

public sealed record AlertView(AlertLevel Level, string Text);

public sealed record ErrorView(int Status, string Detail);
