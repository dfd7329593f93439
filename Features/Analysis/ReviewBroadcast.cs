using Games.Connect4;
using Games.Connect4.Live;
using RazorSlices;

namespace Games.Features.Analysis;

internal sealed class ReviewBroadcast(Game game, Reviews reviews) : SearchBroadcast<ReviewView>(Subjects.Review(game.Table.Id))
{
    protected override Task Search(Action<bool> waits, CancellationToken leaves) => reviews.Complete(game, waits, leaves);

    protected override async ValueTask<ReviewView> Read()
    {
        // First, so that "done" is never shown with the rows from before.
        var progress = Progress;
        return new(game, await reviews.Kept(game), progress);
    }

    protected override RazorSlice Render(ReviewView view, int audience) => ReviewPanel.Create(view);
}
