using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;

namespace Games.Features.Optional.Tournaments;

/// <summary>Tournaments over HTTP: the route table, and the players' commands.</summary>
internal static class TournamentRoutes
{
    public static void MapTournaments(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(Tournament.RoutePrefix, TournamentPages.ShowForm);
        var games = Array.FindAll(routes.ServiceProvider.GetRequiredService<GameCatalog>().All, game =>
            game.HasTournaments
        );
        var gameChoice = new GameChoice(
            "game",
            "Game",
            games[0].Kind,
            [.. games.Select(game => new ChoiceOption(game.Kind, game.Title, game.Title))]
        );
        routes
            .MapPost(Tournament.RoutePrefix, Create)
            .WithMetadata([gameChoice, .. games.SelectMany(game => game.Choices)])
            .Produces<CreatedPage>(StatusCodes.Status201Created);

        var tournament = routes.MapGroup(Tournament.RoutePrefix + "/{id}");
        tournament.MapGet("/", TournamentPages.Show).MendingLinks();
        tournament.MapStream<ExportedTournament>("/events", TournamentPages.Stream);
        tournament.MapGet("/screen", TournamentPages.ShowScreen);
        tournament.MapStream("/screen/events", TournamentPages.StreamScreen);
        tournament.MapGet("/export", TournamentExport.Show);
        tournament.MapGet("/export.csv", TournamentExport.ShowCsv).Produces<string>(contentType: "text/csv");
        tournament.MapPost("/join", Join);

        tournament.MapPost("/pause", Pause).RequireAuthorization(Policies.Session);
        tournament.MapOrganiserRoutes();
    }

    static async Task<CommandResult> Create(
        NewTournamentRequest request,
        Visitor visitor,
        HttpContext http,
        TournamentStore tournaments,
        Guests guests,
        GameCatalog catalog,
        TimeProvider clock,
        Urls urls
    )
    {
        if (Names.Title(request.Name).Error is { } badName)
        {
            return Problem.BadField("name", badName);
        }
        var games = Array.FindAll(catalog.All, game => game.HasTournaments);
        var game = Array.Find(games, game => request.Game is null || game == catalog.Find(request.Game));
        if (game is null)
        {
            return Problem.BadChoice("game", Array.ConvertAll(games, known => known.Kind));
        }
        if (request.ReadTerms(game, http, out var terms) is { } badTerms)
        {
            return badTerms;
        }
        if (!Guests.TryIdentify(visitor, request.Nickname, out var organiser, out var nameProblem))
        {
            return nameProblem;
        }
        if (guests.CheckName(request.Name) is { } error)
        {
            return Problem.BadField("name", T("Give the tournament another name. {error}", error));
        }

        var problem = await guests.Save(http, organiser);
        if (problem is not null)
        {
            return problem;
        }

        var created = await tournaments.Create(request.ToTournament(game, terms, organiser, clock.Now()));
        return created.Value is { } id
            ? CommandResult.GoToCreated(id, urls.To($"{Tournament.RoutePrefix}/{id}"))
            : created.ToResult();
    }

    static async Task<CommandResult> Join(
        string id,
        JoinTournamentRequest request,
        Visitor visitor,
        HttpContext http,
        TournamentStore tournaments,
        Guests guests
    )
    {
        if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
        {
            return nameProblem;
        }

        // The rules are tried first, so that a join that is refused stores no guest.
        var refusal = await tournaments.CheckJoin(id, player);
        if (refusal is not null)
        {
            return refusal.ToProblem();
        }

        var problem = await guests.Save(http, player);
        if (problem is not null)
        {
            return problem;
        }

        refusal = await tournaments.Join(id, player);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Pause(string id, Visitor visitor, TournamentStore tournaments)
    {
        var refusal = await tournaments.Pause(id, visitor.Id);
        return refusal.ToResult();
    }
}
