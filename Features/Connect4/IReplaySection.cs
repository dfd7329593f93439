using Games.Connect4;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>What another feature shows under the replay of a game.</summary>
internal interface IReplaySection
{
    /// <summary>
    /// Reads what the section shows. This is asked for a running game too, since it may end while its page is open.
    /// </summary>
    /// <param name="shown">How many moves the replay shows at first.</param>
    Task<RazorSlice> Read(Game game, int shown, string playerId);

    /// <summary>What the page's stream watches for the section.</summary>
    Task<List<Broadcast>> Broadcasts(Game game, HttpContext http);
}
