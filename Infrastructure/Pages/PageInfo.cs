namespace LivePages;

/// <summary>What a page tells the layout around it.</summary>
/// <param name="EventsUrl">The page's one stream, if it has something live of its own.</param>
/// <param name="ReturnUrl">Where logging in from this page leads, if not to the first page.</param>
public record PageInfo(string Title, string? EventsUrl = null, string? ReturnUrl = null)
{
    /// <summary>False for a page whose visitor would be refused a stream.</summary>
    public bool HasStream { get; init; } = true;
}
