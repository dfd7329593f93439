using Games.Features.Chat;
using Games.Features.Lobby;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;
using Games.Features.Shared.Players;
using Games.Turns.Live;

namespace Games.Features.Optional.Tournaments;

/// <summary>
/// An optional feature: tournaments of any game, as an arena, in rounds, or as a knockout. <see cref="TournamentRoutes"/> has its routes.
/// </summary>
internal static class TournamentsFeature
{
    public static void AddTournaments(this IServiceCollection services)
    {
        services.AddSingleton<TournamentStore>();
        services.AddSingleton<OrganiserActions>();
        services.AddSingleton<TournamentGames>();
        services.AddSingleton<ArenaDirector>();
        services.AddSingleton<RoundDirector>();
        services.AddSingleton<Scorekeeper>();
        services.AddSingleton<IGameListener>(provider => provider.GetRequiredService<Scorekeeper>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<Scorekeeper>());
        services.AddSingleton<IHasDeadlines>(provider => provider.GetRequiredService<Scorekeeper>());
        services.AddHostedService<ResultNotifier>();
        services.AddHostedService<Director>();
        services.AddHostedService<TournamentSweep>();

        services.AddSingleton<INoticeSource, LateGameNotice>();
        services.AddSingleton<IGamePageSection, TournamentBar>();
        services.AddSingleton<IOtherNames, TournamentNames>();
        services.AddSingleton(
            new KeptRows("tournamentsOrganised", "select * from tournaments where organiser_id = @id")
        );
        services.AddSingleton(
            new KeptRows(
                "tournamentsEntered",
                """
                select e.*, t.name as tournament from entrants e join tournaments t on t.id = e.tournament_id
                where e.player_id = @id
                """
            )
        );
        services.AddSingleton<TournamentChat>();
        services.AddSingleton<IChatHost>(provider => provider.GetRequiredService<TournamentChat>());
        services.AddOwnLobbySection<TournamentListBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddSingleton<IProfileSection, PlacingsSection>();
        services.AddSingleton(new PageLink(LinkSlot.Menu, T("Tournaments"), Tournament.RoutePrefix));
    }
}
