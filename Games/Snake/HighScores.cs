using Games.Db;

namespace Games.Snake;

/// <summary>Each player's best solo score, for each grid and speed. <see cref="SnakeStore"/> writes them with the result.</summary>
internal sealed class HighScores(Database database)
{
    public Task<BestRow?> BestOf(string playerId, Setup setup) => database.Read(db => db.BestOf(playerId, setup.Grid.Word(), setup.Speed.Word()));

    public Task<List<BestRow>> Top(Setup setup) => database.Read(db => db.HighScores(setup.Grid.Word(), setup.Speed.Word(), 10));
}
