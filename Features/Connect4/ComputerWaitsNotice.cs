using Games.Connect4.Live;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;

namespace Games.Features.Connect4;

/// <summary>Tells a player why the computer does not move in the game that they have open.</summary>
internal sealed class ComputerWaitsNotice(Connect4Games games, FairPlay fairPlay, Urls urls) : INoticeSource
{
    public async Task<NoticeList> Read(string playerId, string pageId)
    {
        var game = await games.FindIfSound(pageId);
        if (game?.Table.SeatOf(playerId) is not { } seat || !game.Table.IsBot(1 - seat))
        {
            return new NoticeList([], []);
        }

        var notice = new Notice(
            $"waits-{pageId}-{game.Version}",
            T("The computer waits: this position is in your rated or tournament game"),
            urls.Lobby
        );
        var isHeldBack = await fairPlay.HoldsBackComputerIn(game);
        return new NoticeList(isHeldBack ? [notice] : [], [Subjects.Player(playerId)]);
    }
}
