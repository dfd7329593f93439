using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Players;

/// <summary>A player's name, and their word on where they are.</summary>
internal static class PlayerRoutes
{
    public static void AddPlayers(this IServiceCollection services)
    {
        services.AddSingleton<Guests>();
        services.AddSingleton<IOtherNames, KeptNames>();
    }

    public static void MapPlayers(this IEndpointRouteBuilder routes) =>
        routes.MapPost("/me/away", Away).WithMetadata(new BackgroundCommand()).RequireAuthorization(Policies.Session);

    static CommandResult Away(AwayRequest request, Visitor visitor, Presence presence)
    {
        if (request.Page is null)
        {
            presence.RecordAway(visitor.Id);
        }
        else
        {
            presence.RecordReport(visitor.Id, request.Page, request.Seq ?? 0, isHidden: !request.Over);
        }

        return CommandResult.Done();
    }

    /// <param name="Page">The id that a page made up for itself. A script sends none.</param>
    /// <param name="Over">The page takes back that it is hidden.</param>
    sealed record AwayRequest([ClientId] string? Page, long? Seq, bool Over = false) : CommandRequest<AwayRequest>;
}
