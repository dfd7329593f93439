namespace Games.Features.Shared.GamePages;

/// <summary>One player's games: the unfinished ones, then the latest.</summary>
public sealed class OwnGames
{
    internal string PlayerId { get; private init; } = "";
    internal List<Table> Tables { get; private init; } = [];

    internal static async Task<OwnGames> Read(string playerId, TableLookup lookup)
    {
        var tables = await lookup.Of(playerId);
        return new OwnGames { PlayerId = playerId, Tables = tables };
    }

    internal bool NeedsPlayer(Table table) => table.IsTurnOf(table.SeatOf(PlayerId));
}
