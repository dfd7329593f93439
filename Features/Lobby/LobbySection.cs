using Games.Infrastructure.Streams;

namespace Games.Features.Lobby;

internal enum LobbyPlace
{
    AboveLists,
    BelowLists,
}

/// <summary>A live component that another feature puts in the lobby.</summary>
/// <param name="Kind">The kind of game under whose tab it shows, or null for every tab.</param>
internal sealed record LobbySection(string? Kind, LobbyPlace Place, Func<ComponentBroadcast> CreateBroadcast);

internal static class LobbySections
{
    public static void AddLobbySection<TBroadcast>(this IServiceCollection services, string? kind, LobbyPlace place)
        where TBroadcast : ComponentBroadcast
    {
        services.AddTransient<TBroadcast>();
        services.AddSingleton(provider => new LobbySection(kind, place, provider.GetRequiredService<TBroadcast>));
    }
}
