using Games.Features.Shared.GamePages;

namespace Games.Features.Optional.Challenges;

/// <summary>Ends a request for a new game that may name an opponent.</summary>
internal sealed class ChallengeHandler<TGame>(NewGameHandler<TGame> newGames, ChallengeRules challenges)
    where TGame : class, IGame<TGame>
{
    /// <param name="opponentName">The first empty seat is kept for this account. Null makes a plain game.</param>
    public async Task<CommandResult> CreateAndGo(
        HttpContext http,
        Player host,
        Seating seating,
        ITerms<TGame> terms,
        string? requestId,
        string? opponentName
    )
    {
        if (opponentName is null)
        {
            return await newGames.CreateAndGo(http, host, seating, terms, requestId);
        }

        var found = await challenges.FindOpponent(opponentName, host);
        if (found.Value is not { } opponent)
        {
            return found.Refusal!.ToProblem();
        }

        return await newGames.CreateAndGo(
            http,
            host,
            seating.Inviting(opponent),
            terms,
            requestId,
            check: db => challenges.Check(db, host, opponent),
            alsoWrite: (db, table) => challenges.Record(db, table.Id, host, opponent)
        );
    }
}
