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
    public async Task A_question_that_takes_too_long_gets_no_answer()
    {
        using var queue = new SearchQueue(threads: 1, TimeSpan.FromMilliseconds(1));
        Assert.Null(await queue.Ask(Endless, _ => { }, default).WaitAsync(Wait.Patience));
    }
}
