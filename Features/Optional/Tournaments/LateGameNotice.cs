using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;

namespace Games.Features.Optional.Tournaments;

/// <summary>Tells a player whose tournament has ended that the game they are still in will not count.</summary>
internal sealed class LateGameNotice(Database database, Urls urls) : INoticeSource
{
    public async Task<NoticeList> Read(string playerId, string pageId)
    {
        var tournament = await database.ReadOneStatement(db => db.TournamentOfRunningGame(playerId, gameId: pageId));
        if (tournament is null)
        {
            return new NoticeList([], []);
        }

        var notice = new Notice(
            $"over-{pageId}",
            T("The tournament is over: this game does not count"),
            urls.To(tournament.Path)
        );
        return new NoticeList(tournament.Status == Status.Finished ? [notice] : [], [Tournament.ListSubject]);
    }
}
