namespace Games.Features.Shared.Notices;

/// <summary>A few words for one player, with a link, on whatever page they have open.</summary>
/// <param name="Id">A notice that was dismissed stays so for as long as it has this id.</param>
/// <param name="IsFollowed">The page goes to the link by itself, once.</param>
public sealed record Notice(string Id, Text Text, string Url, bool IsFollowed = false)
{
    /// <summary>The page posts to this when the notice is dismissed or followed, for one that would otherwise stay.</summary>
    public string? SeenUrl { get; init; }

    /// <summary>Set for a notice that is also worth sending to someone who has no page open.</summary>
    internal AwayMessage? WhenAway { get; init; }
}

/// <param name="Title">What stands above the notice's words.</param>
/// <param name="Lifetime">After this long it is no use any more.</param>
internal sealed record AwayMessage(Text Title, TimeSpan Lifetime);

/// <param name="Notices">The most urgent first.</param>
/// <param name="Subjects">Those on which to read them again.</param>
internal sealed record NoticeList(List<Notice> Notices, List<string> Subjects)
{
    /// <summary>When a notice will come by the passing of time alone, on the steady clock.</summary>
    public long? NextAt { get; init; }
}

/// <summary>Register one as a singleton to tell a player something on every page.</summary>
internal interface INoticeSource
{
    /// <param name="pageId">The page that they have open. It needs no notice of what it shows itself.</param>
    Task<NoticeList> Read(string playerId, string pageId);
}
