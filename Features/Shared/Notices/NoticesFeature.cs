namespace Games.Features.Shared.Notices;

/// <summary>Every page has a stream. So its visitor counts as here, and hears of whatever needs them.</summary>
internal static class NoticesFeature
{
    public static void AddNotices(this IServiceCollection services) =>
        services.AddSingleton<IOnEveryPage, NoticesOnEveryPage>();

    sealed class NoticesOnEveryPage(IEnumerable<INoticeSource> sources) : IOnEveryPage
    {
        public IEnumerable<Broadcast> BroadcastsFor(Visitor visitor, string pageId) =>
            visitor.Player is null ? [] : [new NoticesBroadcast(visitor.Id, pageId, sources)];
    }
}
