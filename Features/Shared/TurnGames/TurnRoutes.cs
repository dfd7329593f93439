using System.ComponentModel.DataAnnotations;
using Games.Features.Shared.GamePages;
using Games.Turns;
using Games.Turns.Live;

namespace Games.Features.Shared.TurnGames;

/// <summary>
/// One kind of turn-based game over HTTP. Each command's handler gets a valid request, hands the Store a rule, and
/// replies.
/// </summary>
internal sealed class TurnRoutes(
    TurnGameDescriptor descriptor,
    RouteGroupBuilder game,
    Store<TurnGame> store,
    Timekeeper timekeeper
)
{
    /// <summary>Maps the route of a move. Its fields are those of the request, and <c>version</c> and <c>thinkMs</c>.</summary>
    /// <param name="toMove">Gives the move as the game's rules take it.</param>
    public TurnRoutes MapMove<TRequest>(string route, Func<TRequest, string> toMove)
    {
        game.MapPost(route, (string id, MoveRequest<TRequest> request, Visitor visitor) =>
            Apply(id, visitor, request.Version, (current, action) =>
                current.Move(action, toMove(request.Move), request.ThinkMs)
            )
        );
        return this;
    }

    /// <summary>Maps the route of a move that has no fields of its own.</summary>
    public TurnRoutes MapMove(string route, string move) => MapMove(route, (NoFields _) => move);

    public void MapAllButMoves(IEndpointRouteBuilder routes)
    {
        var services = routes.ServiceProvider;
        var newGames = ActivatorUtilities.CreateInstance<NewGameRoutes>(services, descriptor);
        var pages = ActivatorUtilities.CreateInstance<TurnPages>(services, descriptor);
        var exports = ActivatorUtilities.CreateInstance<TurnExport>(services, descriptor);
        var presence = services.GetRequiredService<Presence>();

        var making = routes.MapGroup("").WithMetadata(descriptor.Choices);
        making.MapPost(descriptor.RoutePrefix, newGames.Create).Produces<CreatedPage>(StatusCodes.Status201Created);
        if (descriptor.HasQuickMatch)
        {
            making
                .MapPost($"{descriptor.RoutePrefix}/match", newGames.Match)
                .Produces<CreatedPage>(StatusCodes.Status201Created);
        }

        game.MapGet("/", pages.Show).MendingLinks().LeadingToCurrentTable();
        game.MapGet("/events", pages.Stream).WithMetadata(new StreamEndpoint(descriptor.ExportType));
        game.MapGet("/export", exports.Show).Produces(StatusCodes.Status200OK, descriptor.ExportType);
        game.MapGet("/replay", exports.ShowBoards);

        SeatingRoutes.Map(game, descriptor);
        MapAction("/resign", (current, action) => current.Resign(action));
        MapAction("/abort", (current, action) => current.Abort(action));
        MapAction("/claim", (current, action) => current.Claim(action, presence.HasLeft));
        if (descriptor.Rules.AllowsDraws)
        {
            MapAction("/draw", (current, action) => current.Draw(action));
        }
        if (descriptor.Rules.AllowsTakebacks)
        {
            game.MapPost("/takeback", Takeback);
        }
        if (descriptor.Rules.AllowsDraws || descriptor.Rules.AllowsTakebacks)
        {
            MapAction("/decline", (current, action) => current.Decline(action));
        }
        if (descriptor.IsForGroups)
        {
            MapAction("/start", (current, action) => current.Start(action));
        }
        if (descriptor.IsForGroups && descriptor.ComputerLevels.Length > 0)
        {
            game.MapPost("/computer", AddComputer);
        }

        async Task<CommandResult> AddComputer(string id, Visitor visitor)
        {
            var computer = await newGames.ComputerFor(id);
            return await Apply(id, visitor, version: null, (current, action) => current.AddComputer(action, computer));
        }
    }

    /// <summary>Maps a command that has no field but the version.</summary>
    void MapAction(string route, Func<TurnGame, PlayerAction, Outcome<TurnGame>> rule) =>
        game.MapPost(route, (string id, ActionRequest request, Visitor visitor) =>
            Apply(id, visitor, request.Version, rule)
        );

    Task<CommandResult> Takeback(string id, TakebackRequest request, Visitor visitor) =>
        Apply(id, visitor, request.Version, (current, action) => current.Takeback(action, request.Accept));

    async Task<CommandResult> Apply(
        string id,
        Visitor visitor,
        int? version,
        Func<TurnGame, PlayerAction, Outcome<TurnGame>> rule
    )
    {
        var now = await timekeeper.Now();
        var action = new PlayerAction(visitor.Id, now, version);
        var outcome = await store.Change(id, current =>
            current.Table.Kind == descriptor.Kind ? rule(current, action) : TableRefusals.UnknownGame
        );
        return outcome.ToResult();
    }

    /// <param name="Version">The version of the board that the player saw. It makes a repeat harmless.</param>
    /// <param name="ThinkMs">Any number is taken, since a device's faulty clock should not cost a move.</param>
    internal sealed record MoveRequest<TMove>(TMove Move, int? Version, [Range(-(1L << 62), 1L << 62)] long? ThinkMs);

    sealed record NoFields;

    internal sealed record TakebackRequest(int? Version, bool? Accept);

    internal sealed record ActionRequest(int? Version);
}
