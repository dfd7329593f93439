using System.Data;

namespace Games.Snake;

/// <summary>
/// Each player's best solo score, for each grid and speed. It is written in the commit that ends the round.
/// </summary>
internal sealed class HighScores(Database database) : IGameListener, IPlayerData
{
    public const int TableLength = 10;

    public async Task<BestRow?> BestOf(string playerId, Setup setup)
    {
        var bests = await database.Read(db => db.BestsOf(playerId));
        return bests.Find(best => best.Grid == setup.Grid.Word() && best.Speed == setup.Speed.Word());
    }

    public Task<List<BestRow>> Top(Setup setup) =>
        database.Read(db => db.HighScores(setup.Grid.Word(), setup.Speed.Word(), TableLength));

    public void GameEnded(IDbConnection db, IGame game, long now)
    {
        if (game is not SnakeGame { IsSolo: true } round)
        {
            return;
        }

        var player = round.Table.Players.Single();
        var score = round.Arena.Snakes[0].Score;
        if (score == 0 || player.Kind == PlayerKind.Deleted)
        {
            return;
        }

        var best = new BestRow
        {
            PlayerId = player.Id,
            Grid = round.Setup.Grid.Word(),
            Speed = round.Setup.Speed.Word(),
            Score = score,
            GameId = round.Table.Id,
        };
        db.SaveBest(best, now);
    }

    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        db.CopyBests(fromId: guestId, toId: accountId);
        db.DeleteBests(guestId);
    }

    public void Delete(IDbConnection db, string playerId) => db.DeleteBests(playerId);
}
