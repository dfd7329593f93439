using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Shared.GamePages;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>The one live game that the lobby shows as a small board.</summary>
public sealed class Featured
{
    internal TurnGame? Game { get; init; }
}

internal sealed class FeaturedBroadcast(LiveGames liveGames, Connect4Games store, IPresence presence)
    : ComponentBroadcast<Featured>(Subjects.ListedMoves, Subjects.Lobby, Presence.Subject)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    // Of the newest listed games, it takes the oldest that has the most people at it, so that the choice seldom
    // changes.
    protected override async ValueTask<Featured> Read()
    {
        var running = await liveGames.Running(Connect4State.Kind, count: 10);
        running.Reverse();
        var chosen = running.MaxBy(table => table.SeatedPeople.Count(person => presence.IsPresent(person.Id)));
        if (chosen is null)
        {
            return new Featured();
        }

        var game = await store.FindIfSound(chosen.Id);
        return new Featured { Game = game };
    }

    protected override RazorSlice Render(Featured featured, int audience) => FeaturedGame.Create(featured);
}
