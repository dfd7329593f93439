using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Players;

/// <summary>What belongs to one player, across all their games.</summary>
internal static class PlayerRoutes
{
    public static void AddPlayers(this IServiceCollection services) => services.AddSingleton<Guests>();

    public static void MapPlayers(this WebApplication app)
    {
        app.MapStream("/me/events", (Visitor visitor, Tables tables) => new Watch(new NoticesRoom(visitor.Id, tables)));
    }
}

/// <summary>The title of each of a player's games, for their hidden tabs.</summary>
internal sealed class NoticesRoom(string playerId, Tables tables) : Component<List<Table>>(Subjects.Player(playerId))
{
    protected override async ValueTask<List<Table>> Read() => await tables.Of(playerId);

    protected override RazorSlice Render(List<Table> games, int audience) => TurnNotices.Create(new(playerId, games));
}
