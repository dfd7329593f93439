using System.Diagnostics;

namespace Games.Connect4.Solving;

/// <summary>
/// A search that can be stopped and begun again. The table of bounds remembers most of what it had done.
/// </summary>
internal delegate int Search(Solver solver, CancellationToken stop);

/// <summary>Whose share of the time a search uses.</summary>
/// <param name="Leaves">Is cancelled once the answer is no longer needed, which stops the search.</param>
internal sealed record Asker(string Id, CancellationToken Leaves);

/// <summary>
/// Runs all searches, on threads of their own that leave a core free. They go in short slices, and the next slice goes
/// to the asker who has had the least time, however many searches each has asked for.
/// </summary>
internal sealed class SearchQueue(int threads, TimeSpan timeLimit) : IDisposable
{
    static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(200);

    // A new asker has this long before they must take turns, which is enough for nearly every move and puzzle.
    static readonly TimeSpan HeadStart = 2 * Slice;

    // Its lock guards all that changes here, and in the jobs.
    readonly List<Job> jobs = [];
    TimeSpan timeUsedAtLastTurn;
    int startedThreads;
    bool isStopped;

    /// <summary>Each thread has a table of 128 MB once it has used it, so there are at most four.</summary>
    public SearchQueue()
        : this(Math.Clamp(Environment.ProcessorCount - 1, 1, 4), TimeSpan.FromSeconds(20)) { }

    /// <summary>The searches that wait or run.</summary>
    public int Count => jobs.Count;

    /// <summary>Searches for a move, for as long as that takes. It goes before the same asker's questions.</summary>
    public async Task<int> Move(Asker asker, Search search)
    {
        var answer = await Run(asker, search, isQuestion: false);
        return answer!.Value;
    }

    /// <summary>Gives null if the time limit was not enough.</summary>
    public Task<int?> Ask(Asker asker, Search search) => Run(asker, search, isQuestion: true);

    public void Dispose()
    {
        lock (jobs)
        {
            isStopped = true;
            Monitor.PulseAll(jobs);
        }
    }

    async Task<int?> Run(Asker asker, Search search, bool isQuestion)
    {
        var job = Add(asker, search, isQuestion);
        try
        {
            return await job.Done.Task.WaitAsync(asker.Leaves);
        }
        finally
        {
            lock (jobs)
            {
                jobs.Remove(job);
            }
        }
    }

    Job Add(Asker asker, Search search, bool isQuestion)
    {
        lock (jobs)
        {
            var share = jobs.Find(other => other.Asker.Id == asker.Id)?.Share;
            share ??= new Share { TimeUsed = timeUsedAtLastTurn - HeadStart };
            var job = new Job(asker, share, search, isQuestion);
            jobs.Add(job);
            FindThreadFor(job);
            return job;
        }
    }

    void FindThreadFor(Job job)
    {
        var running = jobs.FindAll(other => other.RunningSlice is { IsCancellationRequested: false });
        if (startedThreads < Math.Min(threads, jobs.Count))
        {
            startedThreads++;
            var thread = new Thread(Work) { Name = $"Search {startedThreads}", IsBackground = true };
            thread.Start();
        }
        else if (running.Count == threads)
        {
            var last = running.Append(job).MaxBy(other => other.PlaceInLine)!;
            last.RunningSlice?.Cancel();
        }

        Monitor.Pulse(jobs);
    }

    void Work()
    {
        var solver = new Solver();
        while (WaitForJob() is { } job)
        {
            var began = Stopwatch.GetTimestamp();
            RunSlice(solver, job);
            EndSlice(job, Stopwatch.GetElapsedTime(began));
        }
    }

    /// <summary>Begins a slice for the job whose turn it is. Gives null once the queue is stopped.</summary>
    Job? WaitForJob()
    {
        lock (jobs)
        {
            while (!isStopped)
            {
                var next = jobs.Where(job => job.IsWaiting).MinBy(job => job.PlaceInLine);
                if (next is null)
                {
                    Monitor.Wait(jobs);
                    continue;
                }

                if (next.Share.TimeUsed > timeUsedAtLastTurn)
                {
                    timeUsedAtLastTurn = next.Share.TimeUsed;
                }

                next.RunningSlice = CancellationTokenSource.CreateLinkedTokenSource(next.Asker.Leaves);
                next.RunningSlice.CancelAfter(Slice);
                return next;
            }

            return null;
        }
    }

    static void RunSlice(Solver solver, Job job)
    {
        try
        {
            job.Done.SetResult(job.Search(solver, job.RunningSlice!.Token));
        }
        catch (OperationCanceledException)
        {
            // The job goes on in its next slice.
        }
        catch (Exception error)
        {
            job.Done.SetException(error);
        }
    }

    void EndSlice(Job job, TimeSpan time)
    {
        lock (jobs)
        {
            job.RunningSlice!.Dispose();
            job.RunningSlice = null;
            job.TimeUsed += time;
            job.Share.TimeUsed += time;
            if (job.IsQuestion && job.TimeUsed >= timeLimit)
            {
                job.Done.TrySetResult(null);
            }
        }
    }

    /// <summary>What all the jobs of one asker have in common.</summary>
    sealed class Share
    {
        public TimeSpan TimeUsed { get; set; }
    }

    sealed class Job(Asker asker, Share share, Search search, bool isQuestion)
    {
        public Asker Asker => asker;
        public Share Share => share;
        public Search Search => search;
        public bool IsQuestion => isQuestion;
        public TaskCompletionSource<int?> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
        public TimeSpan TimeUsed { get; set; }
        public CancellationTokenSource? RunningSlice { get; set; }

        public bool IsWaiting =>
            RunningSlice is null && !Done.Task.IsCompleted && !asker.Leaves.IsCancellationRequested;

        /// <summary>The lowest goes first.</summary>
        public (TimeSpan, bool, TimeSpan) PlaceInLine => (share.TimeUsed, isQuestion, TimeUsed);
    }
}
