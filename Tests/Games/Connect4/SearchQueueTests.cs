using Games.Connect4.Solving;

namespace Games.Tests.Connect4;

public class SearchQueueTests
{
    /// <summary>The empty board, which takes minutes.</summary>
    internal static readonly Search Endless = (solver, stop) => solver.Score(default, stop);

    [Fact]
    public async Task A_move_passes_a_full_queue_whose_next_question_waits_until_someone_leaves()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromHours(1));
        using var leaving = new CancellationTokenSource();
        var hard = Enumerable
            .Range(0, SearchQueue.MaxQuestions)
            .Select(_ => queue.Ask(Endless, _ => Assert.Fail("There was room."), leaving.Token))
            .ToList();
        List<bool> told = [];
        var late = queue.Ask((_, _) => 2, told.Add, default);

        Assert.Equal(1, await queue.Move((_, _) => 1).WaitAsync(Wait.Patience));
        Assert.Equal([true], told);
        await leaving.CancelAsync();
        Assert.Equal(2, await late.WaitAsync(Wait.Patience));
        Assert.Equal([true, false], told);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(hard));
    }

    [Fact]
    public async Task A_puzzles_reply_goes_behind_the_computers_move_and_before_a_question()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromHours(1));
        using var isBusy = new ManualResetEventSlim();
        using var mayGoOn = new ManualResetEventSlim();
        var turn = 0;
        _ = queue.Move(
            (_, _) =>
            {
                isBusy.Set();
                mayGoOn.Wait(Wait.Patience, CancellationToken.None);
                return 0;
            }
        );
        isBusy.Wait(Wait.Patience, TestContext.Current.CancellationToken);

        var question = queue.Ask(TakeTurn, _ => { }, default);
        var reply = queue.Reply(TakeTurn);
        var move = queue.Move(TakeTurn);
        mayGoOn.Set();

        Assert.Equal(1, await move);
        Assert.Equal(2, await reply);
        Assert.Equal(3, await question);

        int TakeTurn(Solver solver, CancellationToken stop) => Interlocked.Increment(ref turn);
    }

    [Fact]
    public async Task A_question_that_takes_too_long_gets_no_answer()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromMilliseconds(1));
        Assert.Null(await queue.Ask(Endless, _ => { }, default).WaitAsync(Wait.Patience));
    }
}
