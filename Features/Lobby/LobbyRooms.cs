using Games.Features.Players;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Lobby;

internal sealed class OwnGamesRoom(string playerId, Tables tables) : Component<OwnGames>(Subjects.Player(playerId))
{
    protected override async ValueTask<OwnGames> Read() => new(playerId, await tables.Of(playerId));

    protected override RazorSlice Render(OwnGames games, int audience) => OwnList.Create(games);
}

internal sealed class OnlineRoom(Presence presence) : Component<int>(Presence.Subject)
{
    protected override ValueTask<int> Read() => new(presence.Online);

    protected override RazorSlice Render(int count, int audience) => OnlineCount.Create(count);
}

internal sealed class ListsRoom(Tables tables, ICrowd crowd) : Component<ListedGames>(Subjects.Lobby, Presence.Subject)
{
    protected override TimeSpan Pause => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ListedGames> Read() => await ListedGames.Read(tables, crowd);

    protected override RazorSlice Render(ListedGames games, int audience) => PublicLists.Create(games);
}
