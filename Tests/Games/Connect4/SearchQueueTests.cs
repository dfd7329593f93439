using Games.Connect4.Solving;

namespace Games.Tests.Connect4;

public class SearchQueueTests
{
    /// <summary>The empty board, which takes minutes.</summary>
    static readonly Search Endless = (solver, stop) => solver.Score(default, stop);

    [Fact]
    public async Task Another_asker_passes_all_the_searches_of_one_who_has_many()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromHours(1));
        using var leaving = new CancellationTokenSource();
        var slices = 0;
        var greedy = new Asker("greedy", leaving.Token);
        var hard = Enumerable.Range(0, 300).Select(_ => queue.Move(greedy, CountSlice)).ToList();
        await Wait.Until(() => slices > 3);

        var answer = queue.Ask(new Asker("other", default), (_, _) => slices);
        var slicesWhenAsked = slices;

        Assert.InRange((await answer)!.Value, 0, slicesWhenAsked + 1);
        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(hard));
        Assert.Equal(0, queue.Count);

        int CountSlice(Solver solver, CancellationToken stop)
        {
            Interlocked.Increment(ref slices);
            return Endless(solver, stop);
        }
    }

    [Fact]
    public async Task An_askers_move_goes_before_their_own_question()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromHours(1));
        using var isBusy = new ManualResetEventSlim();
        using var mayGoOn = new ManualResetEventSlim();
        var asker = new Asker("player", default);
        var turn = 0;
        _ = queue.Move(asker, HoldTheThread);
        isBusy.Wait(Wait.Patience, TestContext.Current.CancellationToken);

        var question = queue.Ask(asker, TakeTurn);
        var move = queue.Move(asker, TakeTurn);
        mayGoOn.Set();

        Assert.Equal(1, await move);
        Assert.Equal(2, await question);

        int HoldTheThread(Solver solver, CancellationToken stop)
        {
            isBusy.Set();
            mayGoOn.Wait(Wait.Patience, CancellationToken.None);
            return 0;
        }

        int TakeTurn(Solver solver, CancellationToken stop) => Interlocked.Increment(ref turn);
    }

    [Fact]
    public async Task A_question_that_takes_too_long_gets_no_answer()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromMilliseconds(1));

        Assert.Null(await queue.Ask(new Asker("player", default), Endless));
    }
}
