using Games.Features.Auth;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Moderation;

/// <summary>
/// One page for each player and message, which the flag beside it leads to, and the moderators' own page.
/// </summary>
internal static class ModerationRoutes
{
    static readonly Problem NotModerator = new(403, T("Only a moderator can do that."));

    public static void MapModeration(this WebApplication app)
    {
        app.Use(AddMenuLinkForModerators);

        // A word list that cannot be read must stop the start, and not someone's first game.
        _ = app.Services.GetServices<INameRule>();

        app.MapGet("/moderation/players/{id}", ShowCase);
        app.MapPost("/moderation/players/{id}/report", Report)
            .WithRate("reports", perSecond: 1, burst: 5)
            .RequireAuthorization(Policies.Session);

        var moderators = app.MapGroup("/moderation")
            .RequireAuthorization(Policies.Account)
            .AddEndpointFilter(RequireModerator);
        moderators.MapGet("/", ShowReports);
        moderators.MapPost("/players/{id}/dismiss", Dismiss);
        moderators.MapPost("/players/{id}/delete", DeleteMessage);
        moderators.MapPost("/players/{id}/rename", Rename);
        moderators.MapPost("/players/{id}/ban", Ban);
        moderators.MapPost("/players/{id}/unban", Unban);
    }

    static async Task AddMenuLinkForModerators(HttpContext http, RequestDelegate next)
    {
        var visitor = Visitor.Of(http);
        var isStream = http.GetEndpoint()?.Metadata.GetMetadata<StreamEndpoint>() is not null;
        if (visitor.IsAccount && !http.Request.IsCommand() && !isStream)
        {
            var isModerator = await http.RequestServices.GetRequiredService<ModerationStore>().IsModerator(visitor.Id);
            http.Features.Set(isModerator ? new OwnMenuLink(T("Moderation"), "/moderation") : null);
        }
        await next(http);
    }

    static async ValueTask<object?> RequireModerator(
        EndpointFilterInvocationContext context,
        EndpointFilterDelegate next
    )
    {
        var http = context.HttpContext;
        var isModerator = await http
            .RequestServices.GetRequiredService<ModerationStore>()
            .IsModerator(Visitor.Of(http).Id);
        if (!isModerator)
        {
            return NotModerator;
        }
        return await next(context);
    }

    static async Task<RazorSlice> ShowReports(ModerationStore moderation, Database database)
    {
        var reports = await moderation.OpenReports();
        var view = await database.Read(db => new ReportsView
        {
            Reports = reports,
            Banned = db.BannedPlayers(count: 200),
            Log = db.Log(count: 200),
        });
        return ReportsPage.Create(view);
    }

    static async Task<Results<RazorSlice, Problem>> ShowCase(
        string id,
        string? room,
        string? number,
        Visitor visitor,
        HttpRequest request,
        ModerationStore moderation,
        Urls urls
    )
    {
        var found = await moderation.Find(new Target(id, room ?? "", WholeNumber.Parse(number, min: 1) ?? 0));
        if (found.Refusal == ModerationStore.MessageIsGone)
        {
            found = await moderation.Find(new Target(id));
        }

        if (found.Refusal is { } refusal)
        {
            return refusal.ToProblem();
        }

        var cameFrom = request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } page ? page.PathAndQuery : null;
        var isModerator = await moderation.IsModerator(visitor.Id);
        return CasePage.Create(
            new CaseView
            {
                Case = found.Value!,
                IsModerator = isModerator && !visitor.IsByToken,
                ReturnUrl = urls.Local(cameFrom),
            }
        );
    }

    static async Task<CommandResult> Report(
        string id,
        CaseRequest request,
        Visitor visitor,
        HttpContext http,
        ModerationStore moderation
    )
    {
        var found = await moderation.Find(request.TargetOf(id));
        if (found.Value is null)
        {
            return found.ToResult();
        }

        await moderation.Report(found.Value, visitor.Id);
        return GoBack(http, request, T("Thank you. The moderators will see your report."));
    }

    static async Task<CommandResult> Dismiss(
        string id,
        CaseRequest request,
        Visitor visitor,
        HttpContext http,
        ModerationStore moderation
    )
    {
        var found = await moderation.Find(new Target(id));
        if (found.Value is null)
        {
            return found.ToResult();
        }

        await moderation.Dismiss(request.TargetOf(id), visitor.Id);
        return GoBack(http, request, T("The report is dismissed."));
    }

    static async Task<CommandResult> DeleteMessage(
        string id,
        CaseRequest request,
        Visitor visitor,
        HttpContext http,
        ModerationStore moderation
    )
    {
        var found = await moderation.Find(request.TargetOf(id));
        if (found.Value is null)
        {
            return found.ToResult();
        }
        if (found.Value.Message is null)
        {
            return Problem.BadField("room", T("room and number must say which message to delete."));
        }

        await moderation.DeleteMessage(found.Value, visitor.Id);
        return GoBack(http, request, T("The message is deleted."));
    }

    static async Task<CommandResult> Rename(
        string id,
        CaseRequest request,
        Visitor visitor,
        HttpContext http,
        ModerationStore moderation
    )
    {
        var found = await moderation.Find(new Target(id));
        if (found.Value?.Person is not { } person)
        {
            return found.ToResult();
        }

        var (name, error) = person.Player.HasAccount
            ? Usernames.Check(request.Name ?? "", http.RequestServices.GetServices<ReservedName>())
            : Names.Nickname(request.Name ?? "");
        if (error is not null)
        {
            return Problem.BadField("name", error);
        }

        var isRenamed = await moderation.Rename(person, name, visitor.Id);
        if (!isRenamed)
        {
            return Problem.BadField("name", T("That username is taken, or looks like one that is."));
        }

        return GoBack(http, request.AvoidingProfile(), T("They are now called {name}.", name));
    }

    static Task<CommandResult> Ban(string id, CaseRequest request, HttpContext http, ModerationStore moderation) =>
        SetBanned(id, isBanned: true, request, http, moderation);

    static Task<CommandResult> Unban(string id, CaseRequest request, HttpContext http, ModerationStore moderation) =>
        SetBanned(id, isBanned: false, request, http, moderation);

    static async Task<CommandResult> SetBanned(
        string id,
        bool isBanned,
        CaseRequest request,
        HttpContext http,
        ModerationStore moderation
    )
    {
        var moderator = Visitor.Of(http);
        var found = await moderation.Find(new Target(id));
        if (found.Value?.Person is not { } person)
        {
            return found.ToResult();
        }

        var isModerator = await moderation.IsModerator(person.Id);
        if (isBanned && isModerator)
        {
            return new Problem(403, T("Only the host can ban a moderator."));
        }

        if (person.Banned != isBanned)
        {
            await moderation.SetBanned(person, isBanned, moderator.Id);
        }
        var news = isBanned ? T("{name} is banned.", person.Name) : T("{name} is no longer banned.", person.Name);
        return GoBack(http, request.AvoidingProfile(), news);
    }

    static CommandResult GoBack(HttpContext http, CaseRequest request, Text news)
    {
        http.SetFlash(AlertLevel.Success, news);
        return CommandResult.GoTo(http.RequestServices.GetRequiredService<Urls>().Local(request.ReturnUrl));
    }

    /// <param name="Name">The new one, for a renaming.</param>
    internal sealed record CaseRequest(string? ReturnUrl, string? Room, string? Name, long Number = 0)
    {
        public Target TargetOf(string playerId) => new(playerId, Room ?? "", Number);

        /// <summary>A profile's address ends with a ban, and changes with the name.</summary>
        public CaseRequest AvoidingProfile() =>
            ReturnUrl?.Contains("/players/") == true ? this with { ReturnUrl = null } : this;
    }
}
