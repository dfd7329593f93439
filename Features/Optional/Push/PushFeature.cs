using System.Data;
using Games.Features.Auth;
using Games.Features.Hosting.Upkeep;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;

namespace Games.Features.Optional.Push;

/// <summary>
/// An optional feature: Web Push for players who have put the phone away, and the service worker that it needs.
/// <see cref="PushRoutes"/> has its routes.
/// </summary>
internal static class PushFeature
{
    public static void AddPush(this IServiceCollection services)
    {
        services.AddSettings<PushOptions>();
        services.AddSingleton<PushSender>();
        services.AddSingleton<NoticePusher>();
        services.AddHostedSingleton<PushSchedule>();

        services.AddSingleton<Subscribers>();
        services.AddSingleton<IAccountListener>(provider => provider.GetRequiredService<Subscribers>());
        services.AddSingleton<IBanListener>(provider => provider.GetRequiredService<Subscribers>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<Subscribers>());

        services.AddSingleton(new PageLink(LinkSlot.OwnMenu, T("Notifications"), "/push"));
        services.AddSingleton(new PageAddition(PageSlot.Top, (_, _) => WorkerLoader.Create()));
        services.AddSingleton(new PageAddition(PageSlot.Waiting, (_, _) => PushOffer.Create()));
        services.AddSingleton(
            new KeptRows(
                "pushSubscriptions",
                "select endpoint, language, created_at from push_subscriptions where player_id = @id"
            )
        );
    }

    /// <summary>Logging out needs nothing here, since a subscription counts only while its session does.</summary>
    sealed class Subscribers(Database database) : IAccountListener, IBanListener, IPlayerData
    {
        // The guest's other devices are logged out, but they must still be told of a move.
        public void GuestRegisters(IDbConnection db, Visitor guest) => db.GatherSubscriptionsIn(guest);

        public void SessionContinues(IDbConnection db, Visitor before, Visitor after) =>
            db.MoveSubscriptions(before, after);

        public Task PlayersBanned(List<string> playerIds) =>
            database.Write(db => playerIds.ForEach(db.DeleteSubscriptionsOf));

        // Only the browser that logs in keeps its subscription, which SessionContinues sees to.
        public void MoveToAccount(IDbConnection db, string guestId, string accountId) { }

        public void Delete(IDbConnection db, string playerId) => db.DeleteSubscriptionsOf(playerId);
    }
}
