using System.ComponentModel.DataAnnotations;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Connect4;
using Games.Features.Optional.Analysis.Records;
using Games.Features.Shared.Layout;
using Games.Features.Shared.TurnGames;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Analysis;

/// <summary>
/// An optional feature: what the solver says of any position on a free board, and of each move of a finished game.
/// </summary>
internal static class AnalysisRoutes
{
    public static void AddAnalysis(this IServiceCollection services)
    {
        services.AddSingleton<Reviews>();
        services.AddSingleton<IProvedScores>(provider => provider.GetRequiredService<Reviews>());
        services.AddSingleton(new PageLink(LinkSlot.Position, T("Analyse"), "/analysis?moves="));
        services.AddSingleton<IReplaySection, ReviewSection>();
        services.AddSingleton(new PageLink(LinkSlot.Menu, T("Analysis"), "/analysis"));
        services.AddSingleton(new PageLink(LinkSlot.Meanwhile, T("Study openings"), "/analysis"));
    }

    public static void MapAnalysis(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/analysis", ShowPage);
        routes.MapPost("/analysis", Import).WhenTooLarge(RefuseLargeFile);
        routes.MapStream("/analysis/events", Stream);
    }

    public static string Analysis(this Urls urls, string moves = "") =>
        urls.To(moves == "" ? "/analysis" : $"/analysis?moves={moves}");

    static async Task<Results<RazorSlice, Problem>> ShowPage(string? moves, Visitor visitor, FairPlay fairPlay)
    {
        var (digits, error) = GameRecord.Read(moves ?? "");
        if (error is not null)
        {
            return Refuse("moves", typed: moves, error);
        }

        var columns = new ColumnsView(digits);
        var withheld = await fairPlay.For(visitor.Id);
        return AnalysisPage.Create(new AnalysisView(columns.Without(withheld), Typed: digits));
    }

    static async Task<CommandResult> Import(ImportRequest request, Connect4Games games, Urls urls)
    {
        var typed = request.FileText ?? request.Moves;
        if (request.File is { Length: 0 })
        {
            return Refuse("file", typed, T("That file is empty."));
        }

        var text = request.File is null ? typed : await ReadText(request.File);
        var read = await ReadRecordOrLink(text ?? "", games);
        if (read.Error is not null)
        {
            return Refuse(request.File is null ? "moves" : "file", typed, read.Error);
        }

        return CommandResult.GoTo(urls.Analysis(read.Value));
    }

    static Results<StreamResult, Problem> Stream(
        string? moves,
        Visitor visitor,
        HttpContext http,
        SearchQueue searches,
        FairPlay fairPlay
    )
    {
        var (digits, error) = GameRecord.Read(moves ?? "");
        if (error is not null)
        {
            return Problem.BadField("moves", error);
        }

        return new StreamResult(
            "analysis",
            new ColumnsBroadcast(digits, visitor.Id, http.AskerId(), searches, fairPlay)
        );
    }

    static async Task<CheckedText> ReadRecordOrLink(string text, Connect4Games games)
    {
        if (AddressRecord.LinkedGame(text) is not var (id, move))
        {
            return GameRecord.Read(text);
        }

        var game = await games.Find(id);
        if (game is null)
        {
            return CheckedText.Invalid(T("That link leads to no game of Connect 4 on this site."));
        }
        return new CheckedText(game.Moves[..Math.Min(move ?? int.MaxValue, game.Moves.Length)]);
    }

    // A file is no larger than a request may be.
    static async Task<string> ReadText(IFormFile file)
    {
        using var reader = new StreamReader(file.OpenReadStream());
        return await reader.ReadToEndAsync();
    }

    static Problem RefuseLargeFile()
    {
        var error = T("That is too large to be a list of moves: the limit is 64 KB. A photo cannot be read.");
        return Refuse("file", typed: null, error) with { Status = StatusCodes.Status413PayloadTooLarge };
    }

    /// <summary>A browser gets the form again, with what was typed.</summary>
    static Problem Refuse(string field, string? typed, Text error)
    {
        var page = AnalysisPage.Create(
            new AnalysisView(new ColumnsView(""), typed, error, IsErrorInFile: field == "file")
        );
        return Problem.BadField(field, error) with { Page = page };
    }

    /// <param name="FileText">A script may send the file's text in the file's place.</param>
    internal sealed record ImportRequest(string? Moves, IFormFile? File, [Display(Name = "file")] string? FileText);
}
