using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>The link that a host has sent is that of a series' first game. Friends follow it again for later ones.</summary>
internal static class SeriesLinks
{
    /// <summary>Leads someone who follows that link from outside the site to the table that is in use now.</summary>
    public static RouteHandlerBuilder LeadingToCurrentTable(this RouteHandlerBuilder page) =>
        page.AddEndpointFilter(
            async (context, next) =>
            {
                var http = context.HttpContext;
                if (!IsFromOutside(http.Request))
                {
                    return await next(context);
                }
                var series = await http
                    .RequestServices.GetRequiredService<TableLookup>()
                    .WithLatest((string)http.GetRouteValue("id")!);
                if (series is var (table, latest) && table is { PreviousId: null, NextId: not null } && IsInUse(latest))
                {
                    return TypedResults.Redirect(http.RequestServices.GetRequiredService<Urls>().Game(latest));
                }
                return await next(context);
            }
        );

    // A link to one move, or one on a page of this site, means that very game.
    static bool IsFromOutside(HttpRequest request) =>
        request.WantsPage()
        && !request.Query.ContainsKey("move")
        && request.GetTypedHeaders().Referer?.ToString().Contains($"//{request.Host}/") != true;

    static bool IsInUse(Table latest) =>
        latest.Options.AllowsRematch && (latest.HasFreeSeat || latest.Status is Status.Countdown or Status.Playing);
}
