using Games.Turns;
using RazorSlices;

namespace Games.Features.Shared.TurnGames;

/// <summary>What another feature shows under the replay of a game.</summary>
internal interface IReplaySection
{
    /// <summary>The kind of game whose replays have it.</summary>
    string Kind { get; }

    /// <summary>
    /// Reads what the section shows. This is asked for a running game too, since it may end while its page is open.
    /// </summary>
    /// <param name="shown">How many moves the replay shows at first.</param>
    Task<RazorSlice> Read(TurnGame game, int shown, string playerId);

    /// <summary>What the page's stream watches for the section.</summary>
    Task<List<Broadcast>> Broadcasts(TurnGame game, HttpContext http);
}
