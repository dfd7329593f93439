using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Games.Features.Auth;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Download;

/// <summary>An optional feature: an account downloads all that is kept about it, as one JSON file.</summary>
internal static class DownloadRoutes
{
    static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void AddDownload(this IServiceCollection services)
    {
        services.AddSingleton<AccountData>();
        services.AddSingleton<IAccountSection, Section>();
    }

    public static void MapDownload(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet("/account/export", Download)
            .Produces<Dictionary<string, List<Dictionary<string, object?>>>>()
            .RequireAuthorization(Policies.Account);

    static async Task<FileContentHttpResult> Download(Visitor visitor, AccountData data, CancellationToken aborted)
    {
        var all = await data.Read(visitor.Id, aborted);
        return TypedResults.Bytes(
            JsonSerializer.SerializeToUtf8Bytes(all, Readable),
            "application/json",
            "games-account.json"
        );
    }

    sealed class Section : IAccountSection
    {
        public Task<RazorSlice> Read(Player account) => Task.FromResult<RazorSlice>(DownloadSection.Create());
    }
}
