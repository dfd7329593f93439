using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Features.Analysis;

internal enum SearchProgress
{
    Searching,
    Waiting,
    Done,
}

/// <summary>A broadcast that searches for as long as anyone watches it, and no longer.</summary>
internal abstract class SearchBroadcast<TState>(string subject) : ComponentBroadcast<TState>(subject)
{
    Action stop = () => { };

    protected SearchProgress Progress { get; private set; }

    public override void Open(ChangeNotifier notifier, Templates templates, ILogger log)
    {
        base.Open(notifier, templates, log);
        var leaving = new CancellationTokenSource();
        stop = leaving.Cancel;
        _ = Task.Run(() => Run(leaving.Token));
    }

    public override void Close()
    {
        base.Close();
        stop();
    }

    /// <param name="waits">To be told whether the queue is full.</param>
    protected abstract Task Search(Action<bool> waits, CancellationToken leaves);

    async Task Run(CancellationToken leaves)
    {
        try
        {
            await Search(isFull => Show(isFull ? SearchProgress.Waiting : SearchProgress.Searching), leaves);
        }
        catch (Exception error)
        {
            if (!leaves.IsCancellationRequested)
            {
                Log.LogError(error, "The search for {Key} failed", Key);
            }
        }
        Show(SearchProgress.Done);
    }

    void Show(SearchProgress progress)
    {
        Progress = progress;
        Wake();
    }
}
