using Microsoft.AspNetCore.Html;

namespace Games.Features.Optional.Moderation;

public sealed class CaseView
{
    internal Case Case { get; init; } = null!;
    internal bool IsModerator { get; init; }
    internal string ReturnUrl { get; init; } = "";
}

public sealed class ReportsView
{
    internal List<ReportRow> Reports { get; init; } = [];
    internal List<PlayerRow> Banned { get; init; } = [];
    internal List<LogRow> Log { get; init; } = [];

    internal static IHtmlContent Describe(LogRow entry, string caseUrl)
    {
        var moderator = NameOrGone(entry.ModeratorName);
        var player = Element(
            "a",
            $"{NameOrGone(entry.Name)}",
            ("class", "text-link"),
            ("dir", "auto"),
            ("href", caseUrl)
        );
        return entry.Action switch
        {
            ModerationAction.Delete => Markup("{moderator} deleted a message by {player}", moderator, player),
            ModerationAction.Rename => Markup("{moderator} gave a new name to {player}", moderator, player),
            ModerationAction.Ban => Markup("{moderator} banned {player}", moderator, player),
            ModerationAction.Unban => Markup("{moderator} unbanned {player}", moderator, player),
            _ => Markup("{moderator} dismissed a report of {player}", moderator, player),
        };
    }

    static Text NameOrGone(string name) => Player.Shown(name == "" ? Player.DeletedName : name);
}
