using Microsoft.AspNetCore.Html;

namespace Games.Features.Shared.Layout;

/// <summary>Dates for templates. The server writes them in UTC, and local-date.ts moves them to the reader's time zone.</summary>
internal static class LocalDates
{
    public static IHtmlContent Day(long at) => Element("local-date", Format(at, "d"), ("at", $"{at}"));

    public static IHtmlContent DayAndTime(long at) =>
        Element("local-date", $"{Format(at, "g")} UTC", ("at", $"{at}"), ("with-time", ""));

    public static string InUtc(long at) => Format(at, "d");

    static string Format(long at, string format)
    {
        var time = DateTimeOffset.FromUnixTimeMilliseconds(at);
        var english = format == "d" ? "d MMM yyyy" : "d MMM yyyy, HH:mm";
        return time.ToString(Language.Current == Language.English ? english : format, Language.Current.Culture);
    }
}
