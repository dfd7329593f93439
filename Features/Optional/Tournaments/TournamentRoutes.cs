using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;

namespace Games.Features.Optional.Tournaments;

/// <summary>Tournaments over HTTP: the route table, and the commands.</summary>
internal static class TournamentRoutes
{
    public static void MapTournaments(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(Tournament.RoutePrefix, TournamentPages.ShowForm);
        var games = routes.ServiceProvider.GetRequiredService<GameCatalog>().All.Where(game => game.HasTournaments);
        routes
            .MapPost(Tournament.RoutePrefix, Create)
            .WithMetadata([.. games.SelectMany(game => game.Choices)])
            .Produces<CreatedPage>(StatusCodes.Status201Created);

        var tournament = routes.MapGroup(Tournament.RoutePrefix + "/{id}");
        tournament.MapGet("/", TournamentPages.Show).MendingLinks();
        tournament.MapStream<ExportedTournament>("/events", TournamentPages.Stream);
        tournament.MapGet("/screen", TournamentPages.ShowScreen);
        tournament.MapStream("/screen/events", TournamentPages.StreamScreen);
        tournament.MapGet("/export", TournamentExport.Show);
        tournament.MapGet("/export.csv", TournamentExport.ShowCsv).Produces<string>(contentType: "text/csv");
        tournament.MapPost("/join", Join);

        var known = tournament.MapGroup("").RequireAuthorization(Policies.Session);
        known.MapPost("/pause", Pause);
        known.MapPost("/start", Start);
        known.MapPost("/finish", Finish);
        var moderating = known.MapGroup("").RequireAuthorization(Policies.NoToken);
        moderating.MapPost("/remove", Remove);
        moderating.MapPost("/rename", Rename);
        moderating.MapDelete("/chat/{number}", DeleteMessage).WithMetadata(new WholeNumberParameter("number"));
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
        var games = Array.FindAll(catalog.All, game => game.HasTournaments);
        var game = Array.Find(games, game => request.Game is null || game == catalog.Find(request.Game));
        if (game is null)
        {
            return TermsFields.BadChoice("game", Array.ConvertAll(games, known => known.Kind));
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
            return Problem.BadField("name", $"Give the tournament another name. {error}");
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

    static async Task<CommandResult> Start(string id, Visitor visitor, TournamentStore tournaments)
    {
        var refusal = await tournaments.Start(id, visitor.Id);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Finish(string id, Visitor visitor, TournamentStore tournaments)
    {
        var refusal = await tournaments.Finish(id, visitor.Id);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Remove(
        string id,
        RemoveEntrantRequest request,
        Visitor visitor,
        TournamentStore tournaments
    )
    {
        var refusal = await tournaments.Remove(id, visitor.Id, request.Player);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Rename(
        string id,
        RenameEntrantRequest request,
        Visitor visitor,
        TournamentStore tournaments,
        Guests guests
    )
    {
        var (name, error) = Names.Nickname(request.Name);
        error ??= guests.CheckName(name);
        if (error is not null)
        {
            return Problem.BadField("name", error);
        }

        var refusal = await tournaments.Rename(id, visitor.Id, request.Player, name);
        return refusal.ToResult();
    }

    static async Task<CommandResult> DeleteMessage(
        string id,
        string number,
        Visitor visitor,
        Database database,
        Conversations conversations
    )
    {
        var tournament = await database.Read(db => db.FindTournament(id));
        if (tournament?.OrganiserId != visitor.Id)
        {
            var refusal = tournament is null ? TournamentStore.Unknown : TournamentStore.NotOrganiser;
            return refusal.ToProblem();
        }

        var room = conversations.Room(TournamentChat.ScopeOf(id), RoomKind.Everyone);
        var message = await room.Find(WholeNumber.Parse(number, min: 1) ?? 0);
        if (message is null)
        {
            return new Refusal(RefusalKind.NotFound, "This chat has no such message.").AsRepeat().ToResult();
        }
        await room.Delete(message);
        return CommandResult.Done();
    }
}
