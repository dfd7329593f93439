using System.Data;

namespace Games.Snake;

/// <summary>
/// A round of Snake to and from its row. The row holds the seed and the turns, and the board is replayed from them.
/// </summary>
internal sealed class SnakeStorage(SteadyClock clock) : GameStorage<SnakeGame>
{
    public override bool Holds(string kind) => kind == SnakeGame.Kind;

    public override SnakeGame Read(IDbConnection db, Table table)
    {
        var row = db.GetSnake(table.Id);
        if (!row.Turns.All(letter => letter is Arena.Straight or Arena.Leaves || Arena.TurnLetters.Contains(letter)))
        {
            throw new FormatException("The turns have a letter that is no turn.");
        }

        // The machine's clock may have been set back while the server was down.
        var latestStart = clock.Now() + SnakeGame.LongCountdown;
        var game = SnakeGame.At(table, (ulong)row.Seed) with
        {
            StartsAt = row.StartsAt > latestStart ? latestStart : row.StartsAt,
            Turns = row.Turns,
            Lanes = Lane.Parse(row.Lanes),
        };
        return game.HasStarted ? game.PlayedThrough() : game;
    }

    public override void Save(IDbConnection db, SnakeGame game) =>
        db.SaveSnake(
            new SnakeRow
            {
                Id = game.Table.Id,
                Seed = (long)game.Seed,
                StartsAt = game.StartsAt,
                Turns = game.Turns,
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
