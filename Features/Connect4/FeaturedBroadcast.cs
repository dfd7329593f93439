using Games.Connect4;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>The one live game that the lobby shows as a small board.</summary>
public sealed class Featured
{
    Featured(Game? game) => Game = game;

    internal Game? Game { get; }

    /// <summary>Of the newest listed games, the oldest that has the most people at it, so that the choice seldom changes.</summary>
    internal static async Task<Featured> Read(Tables tables, Store<Game> store, IPresence crowd)
    {
        var running = await tables.Listed(GameKind.Connect4, Status.Playing, count: 10);
        var table = Enumerable.Reverse(running).MaxBy(table => table.SeatedPeople.Count(person => crowd.IsPresent(person.Id)));
        return new(table is null ? null : await store.Find(table.Id));
    }
}

internal sealed class FeaturedBroadcast(Tables tables, Store<Game> store, IPresence crowd) : ComponentBroadcast<Featured>(Subjects.ListedMoves, Subjects.Lobby, Presence.Subject)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<Featured> Read() => await Featured.Read(tables, store, crowd);

    protected override RazorSlice Render(Featured featured, int audience) => FeaturedGame.Create(featured);
}
