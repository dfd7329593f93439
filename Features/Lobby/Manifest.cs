using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Lobby;

/// <summary>What lets a phone keep the lobby on its home screen.</summary>
internal static class Manifest
{
    const string Colour = "#2853c9";
    static readonly int[] IconSides = [192, 512];

    public static JsonHttpResult<object> Show(Urls urls, AssetFiles assets, GameCatalog catalog)
    {
        var icons = IconSides.Select(side => new
        {
            src = assets.Url($"icon-{side}.png"),
            sizes = $"{side}x{side}",
            type = "image/png",
            purpose = "any maskable",
        });
        object manifest = new
        {
            name = "Games",
            description = T("{games} with friends", catalog.Titles).ToString(),
            start_url = urls.Lobby,
            scope = urls.Lobby,
            display = "standalone",
            theme_color = Colour,
            background_color = Colour,
            icons,
        };
        return TypedResults.Json(manifest, contentType: "application/manifest+json");
    }
}
