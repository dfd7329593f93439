using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Common;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Streams;

namespace Games.Features.Analysis;

/// <summary>What the solver says: of any position on a free board, and of each move of a finished game.</summary>
internal static class AnalysisRoutes
{
    public static void AddAnalysis(this IServiceCollection services) => services.AddSingleton(_ => new SearchQueue()).AddSingleton<Reviews>();

    public static void MapAnalysis(this WebApplication app)
    {
        app.MapGet("/analysis", ShowPage);
        app.MapPost("/analysis", Import);
        app.MapStream("/analysis/events", Stream);
    }

    static IResult ShowPage(string? moves, HttpRequest request) =>
        Notation.Read(moves ?? "") is var read && read.Error is null ? AnalysisPage.Create(new(new(read.Value), read.Value)) : Refused(request, "moves", moves, read.Error);

    static async Task<IResult> Import(Command command, HttpRequest request, Urls urls)
    {
        var (file, typed) = (await command.File("file"), command.Given("file") ?? command.Text("moves"));
        if (command.Problem is { } problem) return problem;

        var (moves, fault) = file is [] ? new("", "That file is empty.") : Notation.Read(file is null ? typed ?? "" : Notation.Decode(file));
        return fault is null ? Reply.GoTo(urls.Analysis(moves)) : Refused(request, file is null ? "moves" : "file", typed, fault);
    }

    static IResult Stream(string? moves, SearchQueue searches) =>
        Notation.Read(moves ?? "") is var read && read.Error is null ? new StreamResult("analysis", new ColumnsBroadcast(read.Value, searches)) : new Problem(400, read.Error, "moves");

    static IResult Refused(HttpRequest request, string field, string? typed, string fault) =>
        request.WantsPage() && !request.IsDatastar() ? AnalysisPage.Create(new(new(""), typed, fault)).WithStatus(400) : new Problem(400, fault, field);
}
