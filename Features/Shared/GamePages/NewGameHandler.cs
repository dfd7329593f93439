using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Games.Matchmaking;

namespace Games.Features.Shared.GamePages;

/// <summary>The steps that end every request for a new game, once all its fields have been checked.</summary>
internal sealed class NewGameHandler(
    Guests guests,
    GameLifecycles lifecycles,
    QuickMatch quickMatch,
    Urls urls,
    IChallenges? challenges = null
)
{
    /// <summary>Stores the host if they are a new guest, makes the game, and sends them to its page.</summary>
    /// <param name="opponentName">The first empty seat is kept for this account.</param>
    public async Task<CommandResult> Create(
        HttpContext http,
        GameDescriptor game,
        Player host,
        Seating seating,
        string? requestId,
        string? opponentName
    )
    {
        if (!seating.Terms.Admits(host))
        {
            return TableRefusals.NeedsAccount.ToProblem();
        }
        var creation = new Creation(requestId);
        if (opponentName is not null)
        {
            if (challenges is null || !game.HasChallenges)
            {
                return Problem.BadField(
                    "opponent",
                    T("A game of {title} cannot name an opponent. Send its link.", game.Title)
                );
            }
            var found = await challenges.FindOpponent(opponentName, host);
            if (found.Value is not { } opponent)
            {
                return found.ToResult();
            }
            seating = seating.Inviting(opponent);
            creation = new Creation(
                requestId,
                Check: db => challenges.Check(db, host, opponent),
                AlsoWrite: (db, table) => challenges.Record(db, table.Id, host, opponent)
            );
        }
        return await SaveAndGo(http, host, game.Kind, () => lifecycles[game.Kind].Create(seating, creation));
    }

    /// <summary>Sends a seeker to the game that they have joined, or wait in.</summary>
    public async Task<CommandResult> Match(HttpContext http, Player player, Wish wish, string? requestId)
    {
        if (!wish.Terms.Admits(player))
        {
            return TableRefusals.NeedsAccount.ToProblem();
        }
        return await SaveAndGo(http, player, wish.Kind, () => quickMatch.Seek(player, wish, requestId));
    }

    async Task<CommandResult> SaveAndGo(
        HttpContext http,
        Player player,
        string kind,
        Func<Task<Outcome<string>>> findGame
    )
    {
        var problem = await guests.Save(http, player);
        if (problem is not null)
        {
            return problem;
        }
        var found = await findGame();
        return found.Value is { } id ? CommandResult.GoToCreated(id, urls.Game(kind, id)) : found.ToResult();
    }
}
