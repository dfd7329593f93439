using System.Data;
using System.Threading.Channels;
using Games.Connect4.Solving;
using Games.Turns;
using Games.Turns.Live;

namespace Games.Connect4.Live;

/// <summary>Connect 4's computer. Its searches wait their turn for the solver, and stop once nobody needs them.</summary>
internal sealed class Connect4Computer(
    Connect4Games games,
    SearchQueue searches,
    FairPlay fairPlay,
    ChangeNotifier notifier
) : IComputer
{
    const int MaxSearches = 64;

    public string Kind => Connect4State.Kind;

    public bool IsSwamped => searches.Count >= MaxSearches;

    // Each level is a player of its own.
    public Player PlayerAt(IDbConnection db, int level, IEnumerable<Player> seated) =>
        db.FindPlayer($"computer-{level}")!;

    public async Task<string?> Choose(TurnGame game, int seed)
    {
        var level = game.Table.Seats[game.Board.Turn]!.Player.Id[^1] - '0';
        var opponentId = game.Table.SeatedPeople.Single().Id;
        var reasonsToLook = Channel.CreateUnbounded<bool>();
        using var leaving = new CancellationTokenSource();
        using var watch = notifier.Watch(Subjects.Player(opponentId), LookAgain);
        var search = searches.Move(new Asker(opponentId, leaving.Token), Search);
        search.GetAwaiter().OnCompleted(LookAgain);
        try
        {
            while (true)
            {
                var current = await games.Find(game.Table.Id);
                if (current is not { IsComputersTurn: true } || current.Version != game.Version)
                {
                    return null;
                }
                var hasAnswer = search.IsCompleted;
                var isHeldBack = await fairPlay.HoldsBackComputerIn(current);
                if (hasAnswer && !isHeldBack)
                {
                    int? column = await search;
                    return column is null ? null : Connect4State.MoveIn(column.Value);
                }
                await reasonsToLook.Reader.ReadAsync();
            }
        }
        finally
        {
            await leaving.CancelAsync();
        }

        void LookAgain() => reasonsToLook.Writer.TryWrite(true);

        int Search(Solver solver, CancellationToken stop) => Computer.Choose(game.Board, level, seed, solver, stop);
    }
}
