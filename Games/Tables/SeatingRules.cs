using System.Data;

namespace Games.Tables;

/// <summary>How many unfinished games one player may have. Null is no limit.</summary>
internal sealed record GameLimit(int? Unfinished);

/// <summary>What sitting down depends on beyond the one table. Call these in the transaction that seats the player.</summary>
internal sealed class SeatingRules(GameLimit limit, BusyPlayers busyPlayers)
{
    /// <summary>Someone who sat a game out comes back to the series with the wins that they had.</summary>
    public static Table WithEarlierWins(IDbConnection db, Table before, Table table)
    {
        if (table.PreviousId is null)
        {
            return table;
        }
        var earlierIds = before.Players.Select(player => player.Id);
        foreach (var newcomer in table.Players.ExceptBy(earlierIds, player => player.Id))
        {
            var number = table.SeatOf(newcomer.Id)!.Value;
            var wins = db.WinsInSeries(table.SeriesId, newcomer.Id);
            table = table.With(number, table.Seats[number]! with { Wins = wins });
        }
        return table;
    }

    public Refusal? CheckNewTable(IDbConnection db, Table table) =>
        !table.Options.HasFixedSeats && IsAtLimit(db, table.HostId) ? TableRefusals.TooManyGames : null;

    public Refusal? CheckNewcomers(IDbConnection db, Table before, Table after)
    {
        var newcomers = after.SeatedPeople.Where(person => before.SeatOf(person.Id) is null).ToList();
        if (newcomers.Exists(person => IsAtLimit(db, person.Id)))
        {
            return TableRefusals.TooManyGames;
        }
        // A host who sends a link expects the game to start. One who has invited someone, or listed it, may have moved on.
        var wasInvited = newcomers.Exists(person => before.InvitationOf(person.Id) is not null);
        var startsListedGame = newcomers.Count > 0 && after is { Listed: true, Status: Status.Playing };
        var needsHost = wasInvited || startsListedGame;
        return needsHost && busyPlayers.IsBusy(db, after.HostId, exceptGameId: after.Id)
            ? BusyPlayers.HostIsBusy
            : null;
    }

    bool IsAtLimit(IDbConnection db, string playerId) =>
        limit.Unfinished is { } max && db.CountUnfinishedGames(playerId) >= max;
}
