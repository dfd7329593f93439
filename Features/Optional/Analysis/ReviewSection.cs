using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Connect4;
using Games.Features.Shared.TurnGames;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Optional.Analysis;

/// <summary>Puts a game's review, and a link to the analysis board, under its replay.</summary>
internal sealed class ReviewSection(Reviews reviews, FairPlay fairPlay) : IReplaySection
{
    public string Kind => Connect4State.Kind;

    public async Task<RazorSlice> Read(TurnGame game, int shown, string playerId)
    {
        ReviewView? review = null;
        if (CanBeReviewed(game))
        {
            var rows = await reviews.Stored(game);
            var withheld = await fairPlay.For(playerId);
            review = new ReviewView(game, rows, withheld, SearchProgress.Searching)
            {
                Seat = game.Table.SeatOf(playerId),
            };
        }
        return ReviewLinks.Create(new ReviewLinksView(game.Table.Id, game.Moves[..shown], review));
    }

    public async Task<List<Broadcast>> Broadcasts(TurnGame game, HttpContext http)
    {
        if (!CanBeReviewed(game))
        {
            return [];
        }

        var playerId = Visitor.Of(http).Id;
        var withheld = await fairPlay.For(playerId);
        var guardedPlayerId = withheld.IsEmpty ? null : playerId;
        return [new ReviewBroadcast(game, http.AskerId(), guardedPlayerId, reviews, fairPlay)];
    }

    static bool CanBeReviewed(TurnGame game) =>
        game.Table is { Status: Status.Finished, Aborted: false } && game.Moves != "";
}

/// <param name="Review">Null until the game has ended.</param>
public sealed record ReviewLinksView(string GameId, string ShownMoves, ReviewView? Review);
