using Games.Connect4;
using Games.Features.GamePages;
using RazorSlices;

namespace Games.Features.Analysis;

internal sealed class ReviewBroadcast(Game game, Reviews reviews)
    : SearchBroadcast<ReviewView>(Reviews.SubjectOf(game.Table.Id))
{
    protected override Task Search(Action<bool> waits, CancellationToken leaves) =>
        reviews.Complete(game, waits, leaves);

    protected override async ValueTask<ReviewView> Read()
    {
        // The progress is read first, so that "done" is never shown with the rows from before.
        var progress = Progress;
        var rows = await reviews.Stored(game);
        return new ReviewView(game, rows, progress);
    }

    protected override int AudienceOf(ReviewView view, string playerId) => Audience.Of(game.Table, playerId).Number;

    protected override RazorSlice Render(ReviewView view, int audience) =>
        ReviewPanel.Create(view with { Seat = new Audience(audience).Seat });
}
