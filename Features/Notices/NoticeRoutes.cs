using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Notices;

/// <summary>Every page has a stream. So its visitor counts as here, and hears of whatever needs them.</summary>
internal static class NoticeRoutes
{
    public static void AddNotices(this IServiceCollection services) =>
        services.AddSingleton<IOnEveryPage, NoticesOnEveryPage>();

    public static void MapNotices(this IEndpointRouteBuilder routes) => routes.MapStream("/site/events", Stream);

    /// <summary>The stream of a page that has nothing live of its own.</summary>
    static StreamResult Stream() => new("site");

    sealed class NoticesOnEveryPage(IEnumerable<INoticeSource> sources) : IOnEveryPage
    {
        public Broadcast? BroadcastFor(Visitor visitor, string pageId) =>
            visitor.Player is null ? null : new NoticesBroadcast(visitor.Id, pageId, sources);
    }
}
