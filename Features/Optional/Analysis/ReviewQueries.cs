using System.Data;
using Dapper;

namespace Games.Features.Optional.Analysis;

internal sealed class ReviewRow
{
    public required string GameId { get; init; }
    public int Moves { get; init; }
    public int Score { get; init; }

    /// <summary>A column that keeps the score, where the move that was played gave away the outcome.</summary>
    public int? Best { get; init; }
}

internal static class ReviewQueries
{
    public static List<ReviewRow> Review(this IDbConnection db, string gameId) =>
        db.Query<ReviewRow>("select * from reviews where game_id = @gameId", new { gameId }).AsList();

    public static void AddToReview(this IDbConnection db, ReviewRow row) =>
        db.Execute(
            """
            insert into reviews (game_id, moves, score, best) values (@GameId, @Moves, @Score, @Best)
            on conflict (game_id, moves) do update set best = excluded.best
            """,
            row
        );
}
