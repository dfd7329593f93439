using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace LivePages;

/// <summary>What a layout must have on every page. Inject it into the layout.</summary>
public sealed class PageParts(AssetFiles assets, SiteUrls urls, OpenStreams streams, HtmlEncoder encoder)
{
    /// <summary>Goes in the head. The app's own scripts come after it, as modules.</summary>
    public IHtmlContent Scripts => ScriptTag("livepages.js");

    /// <summary>The URL of a file in the app's web root.</summary>
    public string Asset(string name) => assets.Url(name);

    /// <summary>What this page has to tell its visitor, if anything: a flash, or that they are logged out or banned.</summary>
    public static Alert? NewsFor(HttpContext http)
    {
        var visitor = Visitor.Of(http);
        if (visitor.IsBanned)
        {
            return new Alert(AlertLevel.Error, BanGuard.IsBanned.Text.ToString());
        }

        var logInAgain = T("You were logged out from somewhere else. Log in to go on.");
        var loggedOut = visitor.WasLoggedOut ? new Alert(AlertLevel.Warning, logInAgain.ToString()) : null;
        return Flash.Get(http) ?? loggedOut;
    }

    /// <summary>Whether a page will open a stream. An error can come before the cookie is read, and then it does not.</summary>
    public static bool HasStream(HttpContext http, PageInfo page) =>
        page.HasStream && (!Visitor.Of(http).IsNew || http.Response.StatusCode < 400);

    /// <summary>Goes last in the body: the place for toasts, the page's stream, and Datastar.</summary>
    /// <param name="showsNews">Whether <see cref="NewsFor"/> is shown as a toast. False if the layout shows it itself.</param>
    public IHtmlContent Body(HttpContext http, PageInfo page, bool showsNews = true)
    {
        var news = showsNews ? NewsFor(http) : null;
        var toast = news is null ? "" : $"""<div id="flash">{news.ToToast(encoder)}</div>""";

        // Requests have elements of their own, outside anything that is morphed. Their scripts say when to send.
        return new HtmlString(
            $"""
            <div id="toasts" aria-live="polite"><p id="waiting" role="status"></p>{toast}</div>
            {ScriptTexts()}
            <i id="commands" hidden data-on:send="@post(evt.detail.url, evt.detail.options)"></i>
            {(HasStream(http, page) ? StreamFor(http, page) : "")}
            {ScriptTag("datastar.js")}
            """
        );
    }

    string StreamFor(HttpContext http, PageInfo page)
    {
        var eventsUrl = page.EventsUrl ?? http.Features.Get<LivePageStream>()?.Url ?? urls.To("/site/events");
        return $"""
            {streams.StampFor(Visitor.Of(http))}
            <live-stream id="stream" src="{encoder.Encode(eventsUrl)}" away="{urls.To(
                "/me/away"
            )}" data-on:connect="@get(evt.detail.url, evt.detail.options)" data-init="el.start()"></live-stream>
            """;
    }

    static string ScriptTexts() =>
        Language.Current.ScriptTexts is { } json
            ? $"""<script id="texts" type="application/json">{json}</script>"""
            : "";

    HtmlString ScriptTag(string name) => new($"""<script type="module" src="{assets.Url(name)}"></script>""");
}

/// <summary>The stream of the live page that a request is for.</summary>
internal sealed record LivePageStream(string Url);
