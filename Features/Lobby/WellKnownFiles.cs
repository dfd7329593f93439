using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Lobby;

/// <summary>What crawlers and browsers ask for by name.</summary>
internal static class WellKnownFiles
{
    // Games' pages stay open, since chat apps obey this file when they make a preview.
    static readonly string[] NotForRobots = ["/*/events", "/*/export", "/*/replay", "/*/chat", "/*?"];

    public static ContentHttpResult ShowRobots(Urls urls)
    {
        var rules = NotForRobots.Select(pattern => $"Disallow: {urls.To(pattern)}\n");
        return TypedResults.Text($"User-agent: *\n{string.Concat(rules)}");
    }

    public static FileContentHttpResult ShowIcon(AssetFiles assets, HttpResponse response)
    {
        response.Headers.CacheControl = "public, max-age=86400";
        return TypedResults.Bytes(assets.Content("icon-192.png"), "image/png");
    }
}
