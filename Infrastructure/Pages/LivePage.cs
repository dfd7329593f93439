using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace LivePages;

/// <summary>The routes of one kind of live page. Each shows only what the one view function gives.</summary>
/// <param name="view">Is given the record, a visitor, and the ids of those who have the page open.</param>
internal sealed class LivePage<T, TView>(
    Store<T> store,
    Presence presence,
    SiteUrls urls,
    Func<T, Visitor, IReadOnlySet<string>, TView> view,
    Func<TView, RazorSlice> page,
    Func<TView, RazorSlice> component
)
    where T : class
    where TView : class
{
    public void Map(RouteGroupBuilder routes)
    {
        routes.WithMetadata(new KnownIds(CheckId));
        routes.MapGet("/", ShowPage);
        routes.MapGet("/export", Export);
        routes.MapGet("/events", Stream).WithMetadata(new StreamEndpoint(typeof(TView)));
    }

    // A page is known by its path, which every one of its routes starts with.
    static string PageIdOf(HttpRequest request, string id)
    {
        var path = request.Path.Value!;
        return path[..(path.LastIndexOf(id, StringComparison.Ordinal) + id.Length)].ToLowerInvariant();
    }

    async ValueTask<Problem?> CheckId(HttpContext http)
    {
        var record = await store.Find((string)http.GetRouteValue("id")!);
        return record is null ? store.Storage.Unknown.ToProblem() : null;
    }

    async Task<RazorSlice> ShowPage(string id, Visitor visitor, HttpContext http)
    {
        var pageId = PageIdOf(http.Request, id);
        http.Features.Set(new LivePageStream(urls.To($"{pageId}/events")));

        // The visitor counts, though their stream is yet to open.
        var here = presence.At(pageId);
        here.Add(visitor.Id);
        var record = await store.Find(id);
        return page(view(record!, visitor, here));
    }

    async Task<JsonHttpResult<TView>> Export(string id, Visitor visitor, HttpRequest request)
    {
        var record = await store.Find(id);
        return TypedResults.Json(view(record!, visitor, presence.At(PageIdOf(request, id))), StreamFormat.Json);
    }

    StreamResult Stream(string id, HttpContext http, Templates templates)
    {
        var pageId = PageIdOf(http.Request, id);
        return new StreamResult(pageId, BroadcastOf("html", ToPatch))
        {
            Json = BroadcastOf("json", StreamFormat.JsonLineOf),
        };

        byte[] ToPatch(TView? seen) =>
            seen is null
                ? DatastarEvent.Redirect(urls.Home, store.Storage.Unknown.Text.ToString())
                : DatastarEvent.PatchElements(templates.Render(component(seen)));

        ViewBroadcast<T, TView> BroadcastOf(string format, Func<TView?, byte[]> write) =>
            new($"{pageId} {format}", id, pageId, store, presence, view, write);
    }
}
