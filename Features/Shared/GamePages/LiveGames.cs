namespace Games.Features.Shared.GamePages;

/// <summary>The listed games that are worth showing, because someone is at them.</summary>
internal sealed class LiveGames(TableLookup tables, Presence presence, TimeProvider clock)
{
    const int RecentMs = 60_000;

    /// <summary>Those with a free seat, whose host is present.</summary>
    public Task<List<Table>> Open(string kind, int count) =>
        tables.Listed(kind, [Status.Countdown, Status.Waiting], count, IsOpen);

    public Task<List<Table>> Running(string kind, int count) =>
        tables.Listed(kind, [Status.Playing], count, IsAtTheGame);

    bool IsOpen(ListedSeatRow seat) => seat.FreeSeats > 0 && IsPresent(seat.HostId);

    // A player who has stepped away, or is a script, has no page open. They count while the game moves.
    bool IsAtTheGame(ListedSeatRow seat)
    {
        var hasJustMoved = clock.Now() - seat.ChangedAt < RecentMs;
        return hasJustMoved ? IsPresent(seat.PlayerId) : presence.IsOnPage(seat.PlayerId, seat.GameId);
    }

    bool IsPresent(string playerId) => presence.Of(playerId) != Whereabouts.Gone;
}
