using System.Diagnostics;

namespace Games.Connect4.Solving;

/// <summary>A search that can be stopped and begun again. The table of bounds remembers most of what it had done.</summary>
internal delegate int Search(Solver solver, CancellationToken stop);

/// <summary>
/// Runs all searches, on threads of their own that leave a core free. They go in short slices: the computer's moves
/// first, then whichever has had the least time. So neither a move nor an easy question waits behind a hard one.
/// </summary>
internal sealed class SearchQueue(int threads, TimeSpan timeLimit) : IDisposable
{
    public const int MaxQuestions = 8, MaxMoves = 256;
    static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(200);

    readonly PriorityQueue<Job, (bool IsQuestion, TimeSpan Spent)> jobs = new();
    readonly SemaphoreSlim questions = new(MaxQuestions), moves = new(MaxMoves);
    int started, idle;
    bool isStopped;

    /// <summary>Each thread has a table of 128 MB once it has used it, so there are at most four.</summary>
    public SearchQueue() : this(Math.Clamp(Environment.ProcessorCount - 1, 1, 4), TimeSpan.FromSeconds(20)) { }

    public int Questions => MaxQuestions - questions.CurrentCount;

    public async Task<int> Move(Search search) => (await Run(new(search, IsQuestion: false, default), moves))!.Value;

    /// <summary>Gives null if the time limit was not enough.</summary>
    /// <param name="waits">Told true if the queue is full, and false once the question is in it.</param>
    public Task<int?> Ask(Search search, Action<bool> waits, CancellationToken leaves) => Run(new(search, IsQuestion: true, leaves), questions, waits);

    public void Dispose()
    {
        lock (jobs)
        {
            isStopped = true;
            Monitor.PulseAll(jobs);
        }
    }

    async Task<int?> Run(Job job, SemaphoreSlim places, Action<bool>? waits = null)
    {
        var entering = places.WaitAsync(job.Leaves);
        var isFull = !entering.IsCompleted;
        if (isFull) waits?.Invoke(true);
        await entering;
        try
        {
            if (isFull) waits?.Invoke(false);
            lock (jobs)
            {
                jobs.Enqueue(job, (job.IsQuestion, TimeSpan.Zero));
                if (jobs.Count > idle && started < threads) new Thread(Work) { Name = $"Search {++started}", IsBackground = true }.Start();
                Monitor.Pulse(jobs);
            }
            using var leaving = job.Leaves.Register(() => job.Done.TrySetCanceled(job.Leaves));
            return await job.Done.Task;
        }
        finally
        {
            places.Release();
        }
    }

    void Work()
    {
        var solver = new Solver();
        while (Next() is var (job, spent))
        {
            if (job.Done.Task.IsCompleted) continue;
            using var slice = CancellationTokenSource.CreateLinkedTokenSource(job.Leaves);
            slice.CancelAfter(Slice);
            var began = Stopwatch.GetTimestamp();
            try
            {
                job.Done.TrySetResult(job.Search(solver, slice.Token));
            }
            catch (OperationCanceledException)
            {
                spent += Stopwatch.GetElapsedTime(began);
                if (job.IsQuestion && spent >= timeLimit) job.Done.TrySetResult(null);
                else lock (jobs) jobs.Enqueue(job, (job.IsQuestion, spent));
            }
            catch (Exception error)
            {
                job.Done.TrySetException(error);
            }
        }
    }

    (Job, TimeSpan)? Next()
    {
        lock (jobs)
        {
            for (idle++; !isStopped && jobs.Count == 0;) Monitor.Wait(jobs);
            idle--;
            return !isStopped && jobs.TryDequeue(out var job, out var rank) ? (job, rank.Spent) : null;
        }
    }

    sealed record Job(Search Search, bool IsQuestion, CancellationToken Leaves)
    {
        public TaskCompletionSource<int?> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
