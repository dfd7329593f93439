using System.Diagnostics;

namespace Games.Connect4.Solving;

/// <summary>
/// A search that can be stopped and begun again. The table of bounds remembers most of what it had done.
/// </summary>
internal delegate int Search(Solver solver, CancellationToken stop);

/// <summary>
/// Runs all searches, on threads of their own that leave a core free. They go in short slices, by priority and then by
/// which has had the least time. A slice ends early for a search of a higher priority.
/// </summary>
internal sealed class SearchQueue(int threads, TimeSpan timeLimit) : IDisposable
{
    public const int MaxQuestions = 8;
    const int MaxMoves = 256;
    static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(200);

    readonly PriorityQueue<Job, (Priority Priority, TimeSpan Spent)> jobs = new();

    // The slices that are running. The lock of the jobs guards it.
    readonly Dictionary<CancellationTokenSource, Priority> slices = [];
    readonly SemaphoreSlim replies = new(MaxMoves);
    readonly SemaphoreSlim questions = new(MaxQuestions);
    readonly SemaphoreSlim moves = new(MaxMoves);
    int startedThreads;
    int idleThreads;
    bool isStopped;

    /// <summary>Each thread has a table of 128 MB once it has used it, so there are at most four.</summary>
    public SearchQueue()
        : this(Math.Clamp(Environment.ProcessorCount - 1, 1, 4), TimeSpan.FromSeconds(20)) { }

    public int Questions => MaxQuestions - questions.CurrentCount;

    /// <summary>Searches for the computer's move, for as long as that takes.</summary>
    public async Task<int> Move(Search search)
    {
        var column = await Run(new Job(search, Priority.Move, CancellationToken.None), moves);
        return column!.Value;
    }

    /// <summary>
    /// For a search that is known to be short, while someone waits. Only the computer's moves go first.
    /// </summary>
    public async Task<int> Reply(Search search)
    {
        var answer = await Run(new Job(search, Priority.Reply, CancellationToken.None), replies);
        return answer!.Value;
    }

    /// <summary>Gives null if the time limit was not enough.</summary>
    /// <param name="waits">Told true if the queue is full, and false once the question is in it.</param>
    public Task<int?> Ask(Search search, Action<bool> waits, CancellationToken leaves) =>
        Run(new(search, Priority.Question, leaves), questions, waits);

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
        if (isFull)
        {
            waits?.Invoke(true);
        }

        await entering;
        try
        {
            if (isFull)
            {
                waits?.Invoke(false);
            }

            Add(job);
            using var leaving = job.Leaves.Register(() => job.Done.TrySetCanceled(job.Leaves));
            return await job.Done.Task;
        }
        finally
        {
            places.Release();
        }
    }

    void Add(Job job)
    {
        lock (jobs)
        {
            jobs.Enqueue(job, (job.Priority, TimeSpan.Zero));
            if (jobs.Count > idleThreads && startedThreads < threads)
            {
                startedThreads++;
                var thread = new Thread(Work) { Name = $"Search {startedThreads}", IsBackground = true };
                thread.Start();
            }
            else if (jobs.Count > idleThreads)
            {
                var lessUrgent = slices.FirstOrDefault(slice =>
                    slice.Value > job.Priority && !slice.Key.IsCancellationRequested
                );
                lessUrgent.Key?.Cancel();
            }
            Monitor.Pulse(jobs);
        }
    }

    void Work()
    {
        var solver = new Solver();
        while (WaitForJob() is var (job, spent))
        {
            if (!job.Done.Task.IsCompleted)
            {
                RunSlice(solver, job, spent);
            }
        }
    }

    void RunSlice(Solver solver, Job job, TimeSpan spent)
    {
        using var slice = CancellationTokenSource.CreateLinkedTokenSource(job.Leaves);
        slice.CancelAfter(Slice);
        lock (jobs)
        {
            slices[slice] = job.Priority;
        }

        var began = Stopwatch.GetTimestamp();
        try
        {
            job.Done.TrySetResult(job.Search(solver, slice.Token));
        }
        catch (OperationCanceledException)
        {
            spent += Stopwatch.GetElapsedTime(began);
            if (job.Priority == Priority.Question && spent >= timeLimit)
            {
                job.Done.TrySetResult(null);
                return;
            }
            lock (jobs)
            {
                jobs.Enqueue(job, (job.Priority, spent));
            }
        }
        catch (Exception error)
        {
            job.Done.TrySetException(error);
        }
        finally
        {
            lock (jobs)
            {
                slices.Remove(slice);
            }
        }
    }

    /// <summary>Gives the next job and the time spent on it so far, or null once the queue is stopped.</summary>
    (Job, TimeSpan)? WaitForJob()
    {
        lock (jobs)
        {
            idleThreads++;
            while (!isStopped && jobs.Count == 0)
            {
                Monitor.Wait(jobs);
            }

            idleThreads--;
            if (isStopped)
            {
                return null;
            }

            jobs.TryDequeue(out var job, out var rank);
            return (job!, rank.Spent);
        }
    }

    /// <summary>The most urgent first.</summary>
    enum Priority
    {
        Move,
        Reply,
        Question,
    }

    sealed record Job(Search Search, Priority Priority, CancellationToken Leaves)
    {
        public TaskCompletionSource<int?> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
