using RazorSlices;

namespace Games.Features.Shared.Catalog;

/// <summary>What a kind of game registers once, so that no shared code has to know it by name.</summary>
internal sealed class GameDescriptor
{
    /// <summary>The game's <see cref="IGame{TGame}.Kind"/>.</summary>
    public required string Kind { get; init; }

    /// <summary>What players call it.</summary>
    public required string Title { get; init; }

    /// <summary>Its routes are under this path, such as <c>/snake</c>.</summary>
    public required string RoutePrefix { get; init; }

    /// <summary>The form for a new game, under its tab in the lobby.</summary>
    public required Func<RazorSlice> LobbyForm { get; init; }

    /// <summary>Its rules in a few lines, for the lobby and the page that explains every game.</summary>
    public Func<RazorSlice>? HowToPlay { get; init; }

    /// <summary>The heading of its open games in the lobby.</summary>
    public string OpenGamesHeading { get; init; } = "Waiting for an opponent";

    /// <summary>
    /// A real-time game stands still while none of its players is there. After a week of that, the sweep
    /// expires it.
    /// </summary>
    public bool IsRealTime { get; init; }
}
