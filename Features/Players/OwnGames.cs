namespace Games.Features.Players;

/// <summary>One player's games: the unfinished ones, then the latest.</summary>
public sealed class OwnGames
{
    internal OwnGames(string playerId, List<Table> tables) => (PlayerId, Tables) = (playerId, tables);

    internal string PlayerId { get; }
    internal List<Table> Tables { get; }
}
