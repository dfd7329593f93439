using System.Data;
using System.Data.Common;

namespace Games.Snake;

/// <summary>
/// A round of Snake to and from its row. The row holds the seed and the turns, and the board is replayed from them.
/// </summary>
internal sealed class SnakeStorage(SteadyClock clock) : GameStorage<SnakeGame>, IElimination
{
    public override SnakeGame Read(IDbConnection db, Table table)
    {
        var row = db.GetSnake(table.Id);
        if (!row.Turns.All(letter => letter is Arena.Straight or Arena.Leaves || Arena.TurnLetters.Contains(letter)))
        {
            throw new FormatException("The turns have a letter that is no turn.");
        }

        // The machine's clock may have been set back while the server was down.
        var latestStart = clock.Now() + SnakeGame.LongCountdown;
        var grid = Enum.Parse<Grid>(row.Grid, ignoreCase: true);
        var speed = Enum.Parse<Speed>(row.Speed, ignoreCase: true);
        var game = new SnakeGame(table, new Setup(grid, speed), (ulong)row.Seed)
        {
            StartsAt = row.StartsAt > latestStart ? latestStart : row.StartsAt,
            Turns = row.Turns,
            StartRule = row.HostStarts ? StartRule.Host : StartRule.Auto,
            Lanes = Lane.Parse(row.Lanes),
        };
        return game.HasStarted ? game.PlayedThrough() : game;
    }

    public bool IsOut(IDbConnection db, string gameId, string playerId)
    {
        var table = db.FindGame(gameId)?.ToTable();
        if (
            table is not { Status: Status.Playing }
            || table.Kind != SnakeGame.Kind
            || table.SeatOf(playerId) is not { } seat
        )
        {
            return false;
        }

        try
        {
            return !Read(db, table).Arena.Snakes[seat].IsAlive;
        }
        catch (Exception error) when (error is not DbException)
        {
            // Nobody can play a damaged round.
            return true;
        }
    }

    public override void Save(IDbConnection db, SnakeGame game) =>
        db.SaveSnake(
            new SnakeRow
            {
                Id = game.Table.Id,
                Grid = game.Setup.Grid.Word(),
                Speed = game.Setup.Speed.Word(),
                Seed = (long)game.Seed,
                StartsAt = game.StartsAt,
                Turns = game.Turns,
                HostStarts = game.StartRule == StartRule.Host,
                Lanes = Lane.Format(game.Lanes),
            }
        );

    public override IEnumerable<string> SubjectsChangedBy(SnakeGame game, Table? before)
    {
        // A save of progress shows nothing that the running round has not.
        var isProgress = before?.Status == Status.Playing && game.Table.Status == Status.Playing;
        if (isProgress)
        {
            return [];
        }

        var subjects = base.SubjectsChangedBy(game, before);
        return game.IsSolo && game.Table.Status == Status.Finished
            ? subjects.Append(SnakeSubjects.HighScores)
            : subjects;
    }
}
