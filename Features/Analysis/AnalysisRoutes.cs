using Games.Connect4;
using Games.Connect4.Solving;
using Games.Db;
using Games.Features.Connect4;
using Games.Features.Layout;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Analysis;

/// <summary>
/// An optional feature: what the solver says of any position on a free board, and of each move of a finished game.
/// </summary>
internal static class AnalysisRoutes
{
    public static void AddAnalysis(this IServiceCollection services)
    {
        services.AddSingleton<Reviews>();
        services.AddSingleton<IReplaySection, ReviewSection>();
        services.AddSingleton(new PageLink(LinkSlot.Menu, "Analysis", "/analysis"));
        services.AddSingleton(new PageLink(LinkSlot.Meanwhile, "Study openings", "/analysis"));
    }

    public static void MapAnalysis(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/analysis", ShowPage);
        routes.MapPost("/analysis", Import);
        routes.MapStream("/analysis/events", Stream);
    }

    public static string Analysis(this Urls urls, string moves = "") =>
        urls.To(moves == "" ? "/analysis" : $"/analysis?moves={moves}");

    static Results<RazorSlice, Problem> ShowPage(string? moves)
    {
        var (digits, error) = Notation.Read(moves ?? "");
        if (error is not null)
        {
            return Refuse("moves", typed: moves, error);
        }

        return AnalysisPage.Create(new AnalysisView(new ColumnsView(digits), Typed: digits));
    }

    static async Task<CommandResult> Import(ImportRequest request, Urls urls)
    {
        var typed = request.FileText ?? request.Moves;
        var read = Notation.Read(typed ?? "");
        if (request.File is not null)
        {
            read = await ReadFile(request.File);
        }

        if (read.Error is not null)
        {
            return Refuse(request.File is null ? "moves" : "file", typed, read.Error);
        }

        return CommandResult.GoTo(urls.Analysis(read.Value));
    }

    static Results<StreamResult, Problem> Stream(string? moves, SearchQueue searches)
    {
        var (digits, error) = Notation.Read(moves ?? "");
        if (error is not null)
        {
            return Problem.BadField("moves", error);
        }

        return new StreamResult("analysis", new ColumnsBroadcast(digits, searches));
    }

    // A file is no larger than a request may be.
    static async Task<CheckedText> ReadFile(IFormFile file)
    {
        if (file.Length == 0)
        {
            return CheckedText.Invalid("That file is empty.");
        }

        using var content = new MemoryStream();
        await file.CopyToAsync(content);
        return Notation.Read(Notation.Decode(content.ToArray()));
    }

    /// <summary>A browser gets the form again, with what was typed.</summary>
    static Problem Refuse(string field, string? typed, string error)
    {
        var page = AnalysisPage.Create(new AnalysisView(new ColumnsView(""), typed, error));
        return Problem.BadField(field, error) with { Page = page };
    }

    /// <param name="FileText">A script may send the file's text in the file's place.</param>
    sealed record ImportRequest(string? Moves, IFormFile? File, [FieldName("file")] string? FileText)
        : CommandRequest<ImportRequest>;
}
