using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Shared.GamePages;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Optional.Analysis;

/// <param name="guardedPlayerId">
/// Null for the review that everyone shares. A viewer who is in a rated or tournament game gets one of their own.
/// </param>
internal sealed class ReviewBroadcast(
    TurnGame game,
    string askerId,
    string? guardedPlayerId,
    Reviews reviews,
    FairPlay fairPlay
) : SearchBroadcast<ReviewView>(askerId, Reviews.SubjectOf(game.Table.Id))
{
    public override (Type, string) Key => (GetType(), $"{game.Table.Id} {guardedPlayerId}");

    protected override Task Search(Asker asker) => reviews.Complete(game, asker);

    protected override async ValueTask<ReviewView> Read()
    {
        // The progress is read first, so that "done" is never shown with the rows from before.
        var progress = Progress;
        var rows = await reviews.Stored(game);
        var withheld = new WithheldPositions([]);
        if (guardedPlayerId is not null)
        {
            AlsoWatch([Subjects.Player(guardedPlayerId)]);
            withheld = await fairPlay.For(guardedPlayerId);
        }

        return new ReviewView(game, rows, withheld, progress);
    }

    protected override int AudienceOf(ReviewView view, string playerId) => Audience.Of(game.Table, playerId).Number;

    protected override RazorSlice Render(ReviewView view, int audience) =>
        ReviewPanel.Create(view with { Seat = new Audience(audience).Seat });
}
