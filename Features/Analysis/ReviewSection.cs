using Games.Connect4;
using Games.Features.Connect4;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Analysis;

/// <summary>Puts a game's review, and a link to the analysis board, under its replay.</summary>
internal sealed class ReviewSection(Reviews reviews) : IReplaySection
{
    public async Task<RazorSlice> Read(Game game, int shown, string playerId)
    {
        ReviewView? review = null;
        if (CanBeReviewed(game))
        {
            var rows = await reviews.Stored(game);
            review = new ReviewView(game, rows, SearchProgress.Searching) { Seat = game.Table.SeatOf(playerId) };
        }
        return ReviewLinks.Create(new ReviewLinksView(game.Table.Id, game.Moves[..shown], review));
    }

    public IEnumerable<Broadcast> Broadcasts(Game game) =>
        CanBeReviewed(game) ? [new ReviewBroadcast(game, reviews)] : [];

    static bool CanBeReviewed(Game game) =>
        game.Table is { Status: Status.Finished, Aborted: false } && game.Moves != "";
}

/// <param name="Review">Null until the game has ended.</param>
public sealed record ReviewLinksView(string GameId, string ShownMoves, ReviewView? Review);
