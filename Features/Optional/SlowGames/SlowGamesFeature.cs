using Games.Features.Shared.GamePages;
using Games.Features.Shared.Notices;

namespace Games.Features.Optional.SlowGames;

/// <summary>An optional feature for those who play over days: the way to the next game, and a warning before a deadline.</summary>
internal static class SlowGamesFeature
{
    public static void AddSlowGames(this IServiceCollection services)
    {
        services.AddSingleton<IGamePageSection, NextGameSection>();
        services.AddSingleton<INoticeSource, DeadlineNotices>();
    }
}
