namespace Games.Features.Lobby;

internal enum LobbyPlace
{
    AboveLists,
    BelowLists,
}

/// <summary>A live component that another feature puts in the lobby.</summary>
/// <param name="Kind">The kind of game under whose tab it shows, or null for every tab.</param>
/// <param name="CreateBroadcast">Is given the id of the player who is looking.</param>
internal sealed record LobbySection(string? Kind, LobbyPlace Place, Func<string, IPageComponent> CreateBroadcast);

internal static class LobbySections
{
    public static void AddLobbySection<TBroadcast>(this IServiceCollection services, string? kind, LobbyPlace place)
        where TBroadcast : Broadcast, IPageComponent
    {
        services.AddTransient<TBroadcast>();
        services.AddSingleton(provider => new LobbySection(kind, place, _ =>
            provider.GetRequiredService<TBroadcast>()
        ));
    }

    /// <summary>
    /// For a section that differs for each player. Its broadcast's constructor takes the player's id.
    /// </summary>
    public static void AddOwnLobbySection<TBroadcast>(this IServiceCollection services, string? kind, LobbyPlace place)
        where TBroadcast : Broadcast, IPageComponent =>
        services.AddSingleton(provider => new LobbySection(kind, place, playerId =>
            ActivatorUtilities.CreateInstance<TBroadcast>(provider, playerId)
        ));
}
