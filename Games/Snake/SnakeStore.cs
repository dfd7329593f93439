using System.Data;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Snake;

internal sealed class SnakeStore(Database database, ChangeNotifier notifier, GameLimit limit, TimeProvider clock)
    : Store<SnakeGame>(GameKind.Snake, database, notifier, limit, clock)
{
    /// <summary>A round that a restart interrupted ends as it stands.</summary>
    public override async Task Expire(string id)
    {
        await Change(id, game => game.Begin() is var begun ? begun.Record(begun.Turns, begun.Arena, isEnd: true) : game);
        await base.Expire(id);
    }

    protected override void Announce(SnakeGame game, Table? before)
    {
        // A save of progress shows nothing that the running round has not.
        if (before is { Status: Status.Playing } && game.Table.Status == Status.Playing) return;
        base.Announce(game, before);
        if (game is { IsSolo: true, Table.Status: Status.Finished }) Notifier.Notify(Subjects.HighScores);
    }

    protected override SnakeGame Read(IDbConnection db, Table table)
    {
        var row = db.GetSnake(table.Id);
        var setup = new Setup(Enum.Parse<Grid>(row.Grid, ignoreCase: true), Enum.Parse<Speed>(row.Speed, ignoreCase: true));
        var game = new SnakeGame(table, setup, (ulong)row.Seed) { StartsAt = row.StartsAt, Turns = row.Turns, Epoch = row.Epoch };
        return game.HasStarted ? game with { Played = game.Replay().Last() } : game;
    }

    protected override void Save(IDbConnection db, SnakeGame game)
    {
        var row = new SnakeRow
        {
            Id = game.Table.Id,
            Grid = game.Setup.Grid.Word(),
            Speed = game.Setup.Speed.Word(),
            Seed = (long)game.Seed,
            StartsAt = game.StartsAt,
            Turns = game.Turns,
            Epoch = game.Epoch,
        };
        db.SaveSnake(row);
        if (game is { Table: { Status: Status.Finished, Seats: [{ Player.Kind: not PlayerKind.Deleted } solo] }, Arena.Snakes: [{ Score: > 0 and var score }] })
        {
            db.SaveBest(row, solo.Player.Id, score, Now);
        }
    }
}
