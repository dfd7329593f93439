using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Optional.Challenges;
using Games.Features.Shared.Layout;

namespace Games.Features.Connect4;

/// <summary>The ways to a game: a link for a friend, a challenge, the computer, or a quick match.</summary>
internal static class NewGameRoutes
{
    public static async Task<CommandResult> Create(
        NewGameRequest request,
        Visitor visitor,
        HttpContext http,
        ChallengeHandler<Game> newGames,
        Database database,
        Random random
    )
    {
        if (!Guests.TryIdentify(visitor, request.Nickname, out var host, out var nameProblem))
        {
            return nameProblem;
        }

        var terms = request.Terms.ToTerms();
        if (!terms.Admits(host))
        {
            return Connect4Refusals.NeedsAccount.ToProblem();
        }

        Seat? otherSeat = null;
        if (request.Computer is { } level)
        {
            otherSeat = await database.Read(db => db.ComputerAt(level));
        }
        var seating = new Seating(host.Id, [new Seat(host), otherSeat]) { Listed = request.Listed };
        var hostStarts = request.First == FirstMove.Random ? random.Next(2) == 0 : request.First == FirstMove.Me;
        if (!hostStarts)
        {
            seating = seating.Reversed();
        }
        return await newGames.CreateAndGo(http, host, seating, terms, request.RequestId, request.Opponent);
    }

    public static async Task<CommandResult> Match(
        QuickMatchRequest request,
        Visitor visitor,
        HttpContext http,
        QuickMatch quickMatch,
        Guests guests,
        Urls urls
    )
    {
        if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
        {
            return nameProblem;
        }

        var terms = request.Terms.ToTerms();
        if (!terms.Admits(player))
        {
            return Connect4Refusals.NeedsAccount.ToProblem();
        }

        var problem = await guests.Save(http, player);
        if (problem is not null)
        {
            return problem;
        }

        var found = await quickMatch.Seek(player, terms, request.RequestId);
        if (found.Value is null)
        {
            return found.ToResult();
        }

        return CommandResult.GoToCreated(found.Value, urls.Game(Game.Kind, found.Value));
    }
}
