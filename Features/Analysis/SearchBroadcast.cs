using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Features.Analysis;

internal enum Progress { Searching, Waiting, Done }

/// <summary>A room that searches for as long as anyone watches it, and no longer.</summary>
internal abstract class SearchBroadcast<TState>(string subject) : ComponentBroadcast<TState>(subject)
{
    Action stop = () => { };

    protected Progress Progress { get; private set; }

    public override void Open(ChangeNotifier notifier, Templates templates, ILogger logger)
    {
        base.Open(notifier, templates, logger);
        var leaving = new CancellationTokenSource();
        stop = leaving.Cancel;
        _ = Task.Run(() => Run(logger, leaving.Token));
    }

    public override void Close()
    {
        base.Close();
        stop();
    }

    /// <param name="waits">To be told whether the queue is full.</param>
    protected abstract Task Search(Action<bool> waits, CancellationToken leaves);

    async Task Run(ILogger log, CancellationToken leaves)
    {
        try
        {
            await Search(isFull => Show(isFull ? Progress.Waiting : Progress.Searching), leaves);
        }
        catch (Exception error)
        {
            if (!leaves.IsCancellationRequested) log.LogError(error, "The search for {Room} failed", Key);
        }
        Show(Progress.Done);
    }

    void Show(Progress progress)
    {
        Progress = progress;
        Wake();
    }
}
