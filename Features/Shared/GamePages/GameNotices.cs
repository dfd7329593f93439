using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Notices;

namespace Games.Features.Shared.GamePages;

/// <summary>Tells a player that a game of theirs has started, needs their move, or has a seat kept for them.</summary>
internal sealed class GameNotices(TableLookup lookup, GameCatalog catalog, Urls urls) : INoticeSource
{
    public async Task<NoticeList> Read(string playerId, string pageId)
    {
        var hasOtherGames = await lookup.HasUnfinishedBesides(playerId, pageId);
        if (!hasOtherGames)
        {
            // Moves are not watched, so that they cost nothing on the usual game's page.
            return new NoticeList([], [Subjects.SeatsOf(playerId)]);
        }

        var tables = await lookup.UnfinishedOf(playerId);
        var isPlayingOnThisPage = tables.Exists(table => table.Id == pageId && table.Status != Status.Waiting);
        tables.RemoveAll(table => table.Id == pageId);

        List<Notice> notices = [];
        var mostUrgentFirst = tables
            .OrderByDescending(CannotWait)
            .ThenByDescending(table => table.IsGathering)
            .ThenByDescending(table => table.IsTurnOf(table.SeatOf(playerId)));
        foreach (var table in mostUrgentFirst)
        {
            var isOfferedOnThisPage = table.PreviousId == pageId && table.InvitationOf(playerId) is not null;
            if (!isOfferedOnThisPage && TextFor(table, playerId) is { } text)
            {
                var isJustPaired = table.Options.HasFixedSeats && (table.IsGathering || HasJustStarted(table));
                notices.Add(
                    new Notice(IdOf(table), text, urls.Game(table), IsFollowed: isJustPaired && !isPlayingOnThisPage)
                    {
                        WhenAway = AwayMessageFor(table, playerId),
                    }
                );
            }
        }
        return new NoticeList(notices, [Subjects.Player(playerId)]);
    }

    // Each move brings a new notice. A real-time game is saved all the time, so there its revision means nothing.
    static string IdOf(Table table) =>
        table.Turn is null ? $"{table.Id}-{table.Status.Word()}" : $"{table.Id}-{table.Revision}";

    // Joining is a game's first change.
    static bool HasJustStarted(Table table) => table.Revision <= 1;

    bool CannotWait(Table table) =>
        table.Status != Status.Waiting && (table.Terms.HasLiveClock || catalog.Of(table).IsRealTime);

    AwayMessage? AwayMessageFor(Table table, string playerId)
    {
        var isOpponentsMove = table.Turn is not null && table.Turn != table.SeatOf(playerId);
        if (isOpponentsMove && !HasJustStarted(table))
        {
            return null;
        }
        var lifetime = table switch
        {
            _ when CannotWait(table) => TimeSpan.FromMinutes(15),
            { Terms.IsSlow: true } => TimeSpan.FromDays(7),
            _ => TimeSpan.FromDays(1),
        };
        return new AwayMessage(catalog.Of(table).Title, lifetime);
    }

    Text? TextFor(Table table, string playerId)
    {
        var title = catalog.Of(table).Title;
        if (table.SeatOf(playerId) is not { } seat)
        {
            var host = table.NameAt(table.SeatOf(table.HostId) ?? 0);
            return table.PreviousId is null
                ? T("{name} challenges you to {game}", host, table.TitleWithTerms(title))
                : T("{name} wants a rematch", host);
        }

        var other = table.Players.FirstOrDefault(player => player.Id != playerId);
        if (other is null)
        {
            return null;
        }
        var keepsOthersWaiting = table.HostId == playerId && table.SeatedPeople.Count() > 1;
        return table.Status switch
        {
            Status.Waiting when keepsOthersWaiting => T("Your game of {game} is waiting for you", title),
            Status.Countdown => T("Your game of {game} is starting", title),
            Status.Playing when table.Turn == seat => T("Your move against {name}", other.MarkedName),
            Status.Playing when HasJustStarted(table) || CannotWait(table) => T(
                "Your game with {name} has started",
                other.MarkedName
            ),
            _ => null,
        };
    }
}
