using Games.Turns;

namespace Games.Features.Shared.GamePages;

/// <summary>One player's games: the unfinished ones, then the latest.</summary>
public sealed class OwnGames
{
    internal string PlayerId { get; private init; } = "";
    internal List<Table> Tables { get; private init; } = [];

    /// <summary>By the id of each slow game that has begun.</summary>
    internal Dictionary<string, long> Deadlines { get; private set; } = [];

    internal static async Task<OwnGames> Read(string playerId, TableLookup lookup)
    {
        var tables = await lookup.Of(playerId);
        return new OwnGames { PlayerId = playerId, Tables = tables };
    }

    internal static async Task<OwnGames> ReadWithDeadlines(string playerId, TableLookup lookup, Database database)
    {
        var games = await Read(playerId, lookup);
        if (games.Tables.Exists(table => table.Terms.IsSlow))
        {
            games.Deadlines = await database.Read(db => db.SlowDeadlinesOf(playerId));
        }
        return games;
    }

    internal bool NeedsPlayer(Table table) => table.IsTurnOf(table.SeatOf(PlayerId));
}
