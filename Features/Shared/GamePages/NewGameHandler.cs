using System.Data;
using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>The steps that end every request for a new game, once all its fields have been checked.</summary>
internal sealed class NewGameHandler<TGame>(Guests guests, GameCreator<TGame> creator, Urls urls)
    where TGame : class, IGame<TGame>
{
    /// <summary>Stores the host if they are a new guest, makes the game, and sends them to its page.</summary>
    public async Task<CommandResult> CreateAndGo(
        HttpContext http,
        Player host,
        Seating seating,
        ITerms<TGame> terms,
        string? requestId,
        Func<IDbConnection, Refusal?>? check = null,
        Action<IDbConnection, Table>? alsoWrite = null
    )
    {
        var problem = await guests.Save(http, host);
        if (problem is not null)
        {
            return problem;
        }

        var created = await creator.Create(seating, terms, requestId, check, alsoWrite);
        if (created.Refusal is { } refusal)
        {
            return refusal.ToProblem();
        }

        return CommandResult.GoToCreated(created.Value!, urls.Game(TGame.Kind, created.Value!));
    }
}
