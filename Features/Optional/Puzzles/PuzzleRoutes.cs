using System.ComponentModel.DataAnnotations;
using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Connect4;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Puzzles;

internal static class PuzzleRoutes
{
    public static void MapPuzzles(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/puzzles", GoToNext).Produces(StatusCodes.Status303SeeOther);
        routes.MapGet("/puzzles/daily", GoToDaily).Produces(StatusCodes.Status303SeeOther);

        var puzzle = routes.MapGroup("/puzzles/{id}");
        puzzle.MapGet("/", ShowPage).MendingLinks();
        puzzle.MapStream("/events", Stream);
        puzzle.MapGet("/export", Export);

        var commands = puzzle.MapGroup("").AddEndpointFilter<AdmitPlayerFilter>();
        commands.MapPost("/drop", Drop);
        commands.MapPost("/retry", HandlerFor((store, action) => store.Retry(action)));
        commands.MapPost("/hint", HandlerFor((store, action) => store.Hint(action)));
        commands.MapPost("/solution", HandlerFor((store, action) => store.ShowMove(action)));
    }

    public static string Puzzle(this Urls urls, string id) => urls.To($"/puzzles/{id}");

    static async Task<CommandResult> GoToNext(Visitor visitor, PuzzleCatalog catalog, Urls urls)
    {
        var next = await catalog.NextFor(visitor.Id);
        return CommandResult.GoTo(urls.Puzzle(next.Id));
    }

    static CommandResult GoToDaily(PuzzleCatalog catalog, Urls urls) =>
        CommandResult.GoTo(urls.Puzzle(PuzzleCatalog.DailyOf(catalog.Today).Id));

    static async Task<Results<RazorSlice, Problem>> ShowPage(
        string id,
        Visitor visitor,
        HttpRequest request,
        PuzzleCatalog catalog,
        PuzzleReader reader,
        Judge judge
    )
    {
        var found = await catalog.Find(id, visitor.Id);
        if (found.Value is not { } puzzle)
        {
            return found.Refusal!.ToProblem();
        }

        judge.WarmUp(puzzle);
        var view = await reader.Read(puzzle, visitor.Id, reader.DailyLinkFor(request));
        return PuzzlePage.Create(view);
    }

    static async Task<Results<StreamResult, Problem>> Stream(
        string id,
        Visitor visitor,
        HttpRequest request,
        PuzzleCatalog catalog,
        PuzzleReader reader
    )
    {
        var found = await catalog.Find(id, visitor.Id);
        if (found.Value is not { } puzzle)
        {
            return found.Refusal!.ToProblem();
        }
        return new StreamResult(
            "puzzles",
            new PuzzleBroadcast(puzzle, visitor.Id, reader.DailyLinkFor(request), reader)
        );
    }

    static async Task<Results<Ok<ExportedPuzzle>, Problem>> Export(
        string id,
        Visitor visitor,
        PuzzleCatalog catalog,
        Database database
    )
    {
        var found = await catalog.Find(id, visitor.Id);
        if (found.Value is not { } puzzle)
        {
            return found.Refusal!.ToProblem();
        }

        var attempt = await database.Read(db => catalog.AttemptOf(db, visitor.Id, puzzle));
        return TypedResults.Ok(
            new ExportedPuzzle(
                id,
                puzzle.Moves,
                puzzle.WinIn,
                attempt.Played,
                attempt.Status.Word(),
                attempt.Feedback.Word(),
                attempt.Version
            )
        );
    }

    static async Task<CommandResult> Drop(
        string id,
        PuzzleDropRequest request,
        Visitor visitor,
        HttpContext http,
        PuzzleCatalog catalog,
        PuzzleStore store,
        Guests guests
    )
    {
        var found = await catalog.Find(id, visitor.Id);
        if (found.Value is not { } puzzle)
        {
            return found.Refusal!.ToProblem();
        }

        if (request.Nickname is not null)
        {
            // The move is tried first, so that one that is refused stores no guest.
            var refused = await store.CheckDrop(puzzle, visitor.Id, request.Col);
            if (refused is not null)
            {
                return refused.ToProblem();
            }

            if (!Guests.TryIdentify(visitor, request.Nickname, out var player, out var nameProblem))
            {
                return nameProblem;
            }

            var problem = await guests.Save(http, player);
            if (problem is not null)
            {
                return problem;
            }
        }

        var refusal = await store.Drop(
            new PuzzleAction(puzzle, visitor.Id, request.Version, AskerOf(http)),
            request.Col
        );
        return refusal.ToResult();
    }

    static Asker AskerOf(HttpContext http) => new(http.AskerId(), http.RequestAborted);

    /// <summary>The handler of a command that has no field but the version.</summary>
    static Delegate HandlerFor(Func<PuzzleStore, PuzzleAction, Task<Refusal?>> command) =>
        async Task<CommandResult> (
            string id,
            PuzzleRequest request,
            Visitor visitor,
            HttpContext http,
            PuzzleCatalog catalog,
            PuzzleStore store
        ) =>
        {
            var found = await catalog.Find(id, visitor.Id);
            if (found.Value is not { } puzzle)
            {
                return found.Refusal!.ToProblem();
            }

            var refusal = await command(store, new PuzzleAction(puzzle, visitor.Id, request.Version, AskerOf(http)));
            return refusal.ToResult();
        };

    internal sealed record PuzzleDropRequest([Range(0, Board.Columns - 1)] int Col, int? Version, string? Nickname);

    internal sealed record PuzzleRequest(int? Version);

    /// <summary>
    /// A first move stores a visitor's progress, so it counts against their address as a new guest would.
    /// </summary>
    sealed class AdmitPlayerFilter(Database database, Guests guests) : IEndpointFilter
    {
        public async ValueTask<object?> InvokeAsync(
            EndpointFilterInvocationContext context,
            EndpointFilterDelegate next
        )
        {
            var visitor = Visitor.Of(context.HttpContext);
            if (visitor.WasLoggedOut)
            {
                return Problem.NoSession;
            }

            var hasTried = await database.Read(db => db.HasTriedPuzzles(visitor.Id));
            if (!hasTried && visitor.Player is null)
            {
                var overLimit = guests.AdmitNewPlayer(context.HttpContext);
                if (overLimit is not null)
                {
                    return overLimit;
                }
            }
            return await next(context);
        }
    }
}

/// <param name="WinIn">Null for a mistake in which a draw was to be kept.</param>
/// <param name="Feedback">What the latest move was. After "slower" the position is as it was.</param>
internal sealed record ExportedPuzzle(
    string Id,
    string Moves,
    int? WinIn,
    string Played,
    string Status,
    string Feedback,
    int Version
);
