using RazorSlices;

namespace Games.Features.Shared.Notices;

/// <summary>
/// One player's notices on one page. Its first subject only names it. Its sources say what to watch, and each subject that
/// they add costs a second read, so the usual one is watched from the start.
/// </summary>
internal sealed class NoticesBroadcast(string playerId, string pageId, IEnumerable<INoticeSource> sources)
    : ComponentBroadcast<List<Notice>>(
        $"{ChangeNotifier.LocalPrefix}notices.{playerId}.{pageId}",
        Subjects.SeatsOf(playerId)
    )
{
    protected override async ValueTask<List<Notice>> Read()
    {
        List<Notice> notices = [];
        List<string> subjects = [];
        foreach (var source in sources)
        {
            var list = await source.Read(playerId, pageId);
            notices.AddRange(list.Notices);
            subjects.AddRange(list.Subjects);
        }

        AlsoWatch(subjects);
        return notices;
    }

    protected override RazorSlice Render(List<Notice> notices, int audience) => PlayerNotices.Create(notices);
}
