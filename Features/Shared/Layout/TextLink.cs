namespace Games.Features.Shared.Layout;

internal static class TextLink
{
    /// <summary>For <see cref="Text.Markup"/>: a link around some words of a sentence.</summary>
    public static IFormattable To(string url) => Tag("a", ("class", "text-link"), ("href", url));
}
