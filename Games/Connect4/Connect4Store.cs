using System.Data;
using Games.Db;
using Games.Infrastructure.Messaging;

namespace Games.Connect4;

internal sealed class Connect4Store(Database database, Signals signals, GameLimit limit, TimeProvider clock)
    : Store<Game>(GameKind.Connect4, database, signals, limit, clock)
{
    protected override Game Read(IDbConnection db, Table table)
    {
        var row = db.GetConnect4(table.Id);
        return new Game(table)
        {
            Moves = row.Moves,
            Board = Board.After(row.Moves),
            Version = row.Version,
            Reason = Values.FromWord<Reason>(row.Reason),
        };
    }

    protected override void Save(IDbConnection db, Game game) => db.SaveConnect4(new Connect4Row
    {
        Id = game.Table.Id,
        Moves = game.Moves,
        Version = game.Version,
        Reason = game.Reason?.Word(),
    });
}
