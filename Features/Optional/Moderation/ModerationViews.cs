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

    internal static string NameOrGone(string name) => name == "" ? Player.DeletedName : name;

    internal static string Verb(ModerationAction action) =>
        action switch
        {
            ModerationAction.Delete => "deleted a message by",
            ModerationAction.Rename => "gave a new name to",
            ModerationAction.Ban => "banned",
            ModerationAction.Unban => "unbanned",
            _ => "dismissed a report of",
        };
}
