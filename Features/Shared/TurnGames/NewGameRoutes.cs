using System.ComponentModel.DataAnnotations;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Matchmaking;
using Games.Turns.Live;

namespace Games.Features.Shared.TurnGames;

internal enum FirstMove
{
    Me,
    Them,
    Random,
}

/// <param name="Computer">Its level.</param>
internal sealed record NewGameRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    TermsFields Terms,
    [Range(1, 5)] int? Computer,
    string? Opponent,
    FirstMove First = FirstMove.Me,
    bool Listed = false
);

internal sealed record QuickMatchRequest([KeepEmpty] string? Nickname, [ClientId] string? RequestId, TermsFields Terms);

/// <summary>The ways to a game: a link for a friend, a challenge, the computer, or a quick match.</summary>
internal sealed class NewGameRoutes(
    TurnGameDescriptor game,
    NewGameHandler newGames,
    GameLifecycles lifecycles,
    IEnumerable<IComputer> computers,
    Database database,
    Random random
)
{
    const int SeatsBesideComputers = 3;

    public async Task<CommandResult> Create(NewGameRequest request, Visitor visitor, HttpContext http)
    {
        if ((request.Terms.Read(game, http, out var terms) ?? CheckComputer(request)) is { } problem)
        {
            return problem;
        }
        if (!Guests.TryIdentify(visitor, request.Nickname, out var host, out var nameProblem))
        {
            return nameProblem;
        }
        // Against the computer nobody is waited for, so it takes all other seats of a table that is not too large.
        var capacity = request.Computer is null
            ? game.Rules.MaxSeats
            : Math.Clamp(SeatsBesideComputers, game.MinSeats, game.Rules.MaxSeats);
        List<Player> others = [];
        while (request.Computer is { } level && others.Count < capacity - 1)
        {
            others.Add(await Computer(level, seated: others));
        }
        var seating = Seating.Of(host, capacity, others) with { Listed = request.Listed, Terms = terms };
        var hostStarts = request.First == FirstMove.Random ? random.Next(2) == 0 : request.First == FirstMove.Me;
        if (!hostStarts && !game.IsForGroups)
        {
            seating = seating.Reversed();
        }
        return await newGames.Create(http, game, host, seating, request.RequestId, request.Opponent);
    }

    public async Task<CommandResult> Match(QuickMatchRequest request, Visitor visitor, HttpContext http)
    {
        if (request.Terms.Read(game, http, out var terms) is { } problem)
        {
            return problem;
        }
        if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
        {
            return nameProblem;
        }
        // Strangers have no host to start the game, so it starts as soon as it has enough players.
        return await newGames.Match(http, player, new Wish(game.Kind, terms, game.MinSeats), request.RequestId);
    }

    /// <summary>A computer that has no seat at this table yet.</summary>
    public async Task<Player> ComputerFor(string id)
    {
        var table = await lifecycles[game.Kind].FindTable(id);
        return await Computer(level: 1, table?.Players ?? []);
    }

    Task<Player> Computer(int level, IEnumerable<Player> seated)
    {
        var computer = computers.Single(computer => computer.Kind == game.Kind);
        return database.Read(db => computer.PlayerAt(db, level, seated));
    }

    Problem? CheckComputer(NewGameRequest request)
    {
        var levels = game.ComputerLevels.Length;
        return request switch
        {
            { Computer: null } => null,
            _ when levels == 0 => Problem.BadField("computer", T("{title} has no computer player.", game.Title)),
            _ when request.Computer > levels => Problem.BadNumber("computer", 1, levels),
            { Terms.Rated: true } => Problem.BadField("rated", T("A game against the computer cannot be rated.")),
            { Opponent: not null } => Problem.BadField("opponent", T("Give either opponent or computer, not both.")),
            _ => null,
        };
    }
}
