using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using RazorSlices;

namespace Games.Features.Lobby;

internal sealed class OwnGamesBroadcast(string playerId, TableLookup tables, Database database)
    : ComponentBroadcast<OwnGames>(Subjects.Player(playerId))
{
    protected override async ValueTask<OwnGames> Read() => await OwnGames.ReadWithDeadlines(playerId, tables, database);

    protected override RazorSlice Render(OwnGames games, int audience) => OwnList.Create(games);
}

internal sealed class OnlineBroadcast(Presence presence) : ComponentBroadcast<int>(Presence.Subject)
{
    protected override ValueTask<int> Read() => new(presence.Online);

    protected override RazorSlice Render(int count, int audience) => OnlineCount.Create(count);
}

internal sealed class ListedGamesBroadcast(GameCatalog catalog, LiveGames games)
    : ComponentBroadcast<ListedGames>(Subjects.Lobby, Presence.Subject)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ListedGames> Read() => await ListedGames.Read(catalog, games);

    protected override RazorSlice Render(ListedGames listed, int audience) => PublicLists.Create(listed);
}
