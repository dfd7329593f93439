using Games.Features.Players;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Lobby;

internal sealed class OwnGamesBroadcast(string playerId, Tables tables) : ComponentBroadcast<OwnGames>(Subjects.Player(playerId))
{
    protected override async ValueTask<OwnGames> Read() => new(playerId, await tables.Of(playerId));

    protected override RazorSlice Render(OwnGames games, int audience) => OwnList.Create(games);
}

internal sealed class OnlineBroadcast(Presence presence) : ComponentBroadcast<int>(Presence.Subject)
{
    protected override ValueTask<int> Read() => new(presence.Online);

    protected override RazorSlice Render(int count, int audience) => OnlineCount.Create(count);
}

internal sealed class ListsBroadcast(Tables tables, IPresence crowd) : ComponentBroadcast<ListedGames>(Subjects.Lobby, Presence.Subject)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ListedGames> Read() => await ListedGames.Read(tables, crowd);

    protected override RazorSlice Render(ListedGames games, int audience) => PublicLists.Create(games);
}
