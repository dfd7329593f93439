using Games.Connect4.Solving;

namespace Games.Features.Optional.Analysis;

internal enum SearchProgress
{
    Searching,
    Done,
}

/// <summary>A broadcast that searches for as long as anyone watches it, and no longer.</summary>
/// <param name="askerId">The first viewer, whose share of the solver it uses.</param>
internal abstract class SearchBroadcast<TState>(string askerId, params string[] subjects)
    : ComponentBroadcast<TState>(subjects)
{
    Action stop = () => { };

    protected SearchProgress Progress { get; private set; }

    protected override void Opened()
    {
        var leaving = new CancellationTokenSource();
        stop = leaving.Cancel;
        _ = Task.Run(() => Run(leaving.Token));
    }

    protected override void Closed() => stop();

    protected abstract Task Search(Asker asker);

    async Task Run(CancellationToken leaves)
    {
        try
        {
            await Search(new Asker(askerId, leaves));
        }
        catch (Exception error)
        {
            if (!leaves.IsCancellationRequested)
            {
                Log.LogError(error, "The search for {Key} failed", Key);
            }
        }
        Progress = SearchProgress.Done;
        Wake();
    }
}
