using Games.Features.Chat;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

/// <summary>The commands of a tournament's organiser.</summary>
internal static class OrganiserRoutes
{
    public static void MapOrganiserRoutes(this RouteGroupBuilder tournament)
    {
        var directing = tournament.MapGroup("").RequireAuthorization(Policies.Session);
        directing.MapPost("/start", Start);
        directing.MapPost("/next", NextRound);
        directing.MapPost("/finish", Finish);

        var moderating = directing.MapGroup("").RequireAuthorization(Policies.NoToken);
        moderating.MapPost("/remove", Remove);
        moderating.MapPost("/restore", Restore);
        moderating.MapPost("/rename", Rename).WithErrorsIn("entrantName");
        moderating.MapPost("/handover", HandOver);
        moderating.MapGet("/correct", ShowCorrection);
        moderating.MapPost("/correct", Correct);
        moderating.MapDelete("/chat/{number}", DeleteMessage).WithMetadata(new WholeNumberParameter("number"));
    }

    static async Task<CommandResult> Start(string id, Visitor visitor, OrganiserActions actions)
    {
        var refusal = await actions.Start(id, visitor.Id);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Finish(string id, Visitor visitor, OrganiserActions actions)
    {
        var refusal = await actions.Finish(id, visitor.Id);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Remove(
        string id,
        EntrantRequest request,
        Visitor visitor,
        OrganiserActions actions
    )
    {
        var refusal = await actions.Remove(id, visitor.Id, request.Player);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Rename(
        string id,
        RenameEntrantRequest request,
        Visitor visitor,
        OrganiserActions actions,
        Guests guests
    )
    {
        var (name, error) = Names.Nickname(request.Name);
        error ??= guests.CheckName(name);
        if (error is not null)
        {
            return Problem.BadField("name", error);
        }

        var refusal = await actions.Rename(id, visitor.Id, request.Player, name);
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
            var refusal = tournament is null ? TournamentRefusals.Unknown : TournamentRefusals.NotOrganiser;
            return refusal.ToProblem();
        }

        var room = conversations.Room(TournamentChat.ScopeOf(id), RoomKind.Everyone);
        var message = await room.Find(WholeNumber.Parse(number, min: 1) ?? 0);
        if (message is null)
        {
            return new Refusal(RefusalKind.NotFound, T("This chat has no such message.")).AsRepeat().ToResult();
        }
        await room.Delete(message);
        return CommandResult.Done();
    }

    static async Task<CommandResult> NextRound(
        string id,
        NextRoundRequest request,
        Visitor visitor,
        OrganiserActions actions
    )
    {
        var refusal = await actions.CloseRound(id, visitor.Id, request.Round);
        return refusal.ToResult();
    }

    static async Task<CommandResult> Restore(
        string id,
        EntrantRequest request,
        Visitor visitor,
        OrganiserActions actions
    )
    {
        var refusal = await actions.Restore(id, visitor.Id, request.Player);
        return refusal.ToResult();
    }

    static async Task<CommandResult> HandOver(
        string id,
        EntrantRequest request,
        Visitor visitor,
        OrganiserActions actions
    )
    {
        var refusal = await actions.HandOver(id, visitor.Id, request.Player);
        return refusal.ToResult();
    }

    static async Task<Results<RazorSlice, Problem>> ShowCorrection(
        string id,
        string? game,
        Visitor visitor,
        TournamentStore tournaments
    )
    {
        var standings = await tournaments.Find(id);
        if (standings?.Tournament.OrganiserId != visitor.Id)
        {
            var refusal = standings is null ? TournamentRefusals.Unknown : TournamentRefusals.NotOrganiser;
            return refusal.ToProblem();
        }
        if (standings.Pairings.Find(pairing => pairing.Key == game && !pairing.IsBye) is not { } found)
        {
            return TournamentRefusals.UnknownPairing.ToProblem();
        }
        return CorrectionPage.Create(new PairingView(new StandingsView(standings), found));
    }

    static async Task<CommandResult> Correct(
        string id,
        CorrectionRequest request,
        Visitor visitor,
        OrganiserActions actions,
        Urls urls
    )
    {
        var refusal = await actions.Correct(
            id,
            visitor.Id,
            request.Game,
            request.Winner == "draw" ? null : request.Winner
        );
        return refusal?.ToResult() ?? CommandResult.GoTo(urls.To($"{Tournament.RoutePrefix}/{id}"));
    }
}
