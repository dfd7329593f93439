using System.Collections.Concurrent;
using System.Threading.Channels;
using Games.Connect4.Solving;

namespace Games.Connect4.Live;

/// <summary>
/// Makes the computer's moves, by the same rule as anyone's. The version makes sure that each lands once.
/// </summary>
internal sealed class ComputerOpponent(
    Store<Game> store,
    SearchQueue searches,
    FairPlay fairPlay,
    ChangeNotifier notifier,
    Timekeeper timekeeper,
    Random random,
    ILogger<ComputerOpponent> log
) : IHostedService
{
    // An answer that came at once would hide the fall of the player's own disc.
    static readonly TimeSpan MinThinkingTime = TimeSpan.FromMilliseconds(400);

    readonly ConcurrentDictionary<(string Id, int Version), bool> thinking = new();

    public int SearchesUnderWay => searches.Count;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        store.Committed += MoveIfDue;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void MoveIfDue(Game game)
    {
        if (!game.IsComputersTurn)
        {
            return;
        }

        var isNewPosition = thinking.TryAdd((game.Table.Id, game.Version), true);
        if (isNewPosition)
        {
            _ = TryMove(game, seed: random.Next());
        }
    }

    async Task TryMove(Game game, int seed)
    {
        try
        {
            await Move(game, seed);
        }
        catch (Exception error)
        {
            log.LogWarning(
                "The computer could not move in {Id}, and will try again: {Reason}",
                game.Table.Id,
                error.Message
            );
        }
        finally
        {
            thinking.TryRemove((game.Table.Id, game.Version), out _);
        }
    }

    async Task Move(Game game, int seed)
    {
        var computer = game.Table.Seats[game.Board.Turn]!;
        var pause = Task.Delay(MinThinkingTime);
        var column = await ChooseWhileNeeded(game, computer.ComputerLevel!.Value, seed);
        if (column is null)
        {
            return;
        }

        await pause;
        var now = await timekeeper.Now();
        var action = new PlayerAction(computer.Player.Id, now, game.Version);
        await store.Change(game.Table.Id, current => current.Drop(action, column.Value));
    }

    /// <summary>Gives null if the game ends, or a move is taken back, before the computer may answer.</summary>
    async Task<int?> ChooseWhileNeeded(Game game, int level, int seed)
    {
        var opponentId = game.Table.SeatedPeople.Single().Id;
        var reasonsToLook = Channel.CreateUnbounded<bool>();
        using var leaving = new CancellationTokenSource();
        using var watch = notifier.Watch(Subjects.Player(opponentId), LookAgain);
        var search = searches.Move(new Asker(opponentId, leaving.Token), Choose);
        search.GetAwaiter().OnCompleted(LookAgain);
        try
        {
            while (true)
            {
                var current = await store.Find(game.Table.Id);
                if (current is not { IsComputersTurn: true } || current.Version != game.Version)
                {
                    return null;
                }

                var hasAnswer = search.IsCompleted;
                var isHeldBack = await fairPlay.HoldsBackComputerIn(current);
                if (hasAnswer && !isHeldBack)
                {
                    return await search;
                }

                await reasonsToLook.Reader.ReadAsync();
            }
        }
        finally
        {
            await leaving.CancelAsync();
        }

        void LookAgain() => reasonsToLook.Writer.TryWrite(true);

        int Choose(Solver solver, CancellationToken stop) => Computer.Choose(game.Board, level, seed, solver, stop);
    }
}
