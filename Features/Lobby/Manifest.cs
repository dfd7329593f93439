using Games.Features.Common;
using Games.Infrastructure.Assets;

namespace Games.Features.Lobby;

/// <summary>What lets a phone keep the lobby on its home screen.</summary>
internal static class Manifest
{
    public static IResult Show(Urls urls, AssetFiles assets) => Results.Json(
        new
        {
            name = "Games",
            description = "Connect 4 and Snake with friends",
            start_url = urls.Lobby,
            scope = urls.Lobby,
            display = "standalone",
            theme_color = "#2853c9",
            background_color = "#2853c9",
            icons = ((int[])[192, 512]).Select(side => new { src = assets.Url($"icon-{side}.png"), sizes = $"{side}x{side}", type = "image/png", purpose = "any maskable" }),
        },
        contentType: "application/manifest+json");
}
