using Games.Features.Auth;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Transfer;

/// <summary>An optional feature: a link that makes another browser the same guest or account.</summary>
internal static class TransferRoutes
{
    static readonly Problem NoName = new(401, T("You have no name here yet, so there is nothing to take along."));
    static readonly Problem DeadLink = new(
        404,
        T("This link has been used, or is more than ten minutes old. Make a new one on your other device.")
    );

    public static void AddTransfer(this IServiceCollection services)
    {
        services.AddSingleton<TransferStore>();
        services.AddSingleton(new PageLink(LinkSlot.OwnMenu, T("Continue on another device"), "/me/transfer"));
    }

    public static void MapTransfer(this IEndpointRouteBuilder routes)
    {
        var byCookie = routes.MapGroup("").RequireAuthorization(Policies.NoToken);
        byCookie.MapGet("/me/transfer", ShowPage);
        byCookie.MapPost("/me/transfer", CreateLink).Produces<TransferLink>();
        byCookie.MapGet("/continue", Ask);
        byCookie.MapPost("/continue", Continue).AllowBanned();
    }

    static Results<RazorSlice, Problem> ShowPage(Visitor visitor) =>
        visitor.Player is null ? NoName : TransferPage.Create(new TransferView(visitor.Player, Link: null));

    static async Task<Results<Ok<TransferLink>, RazorSlice, Problem>> CreateLink(
        Visitor visitor,
        HttpContext http,
        TransferStore transfers,
        Urls urls
    )
    {
        if (visitor.Player is null)
        {
            return NoName;
        }

        // The code is in the query, which neither logs nor traces keep.
        var code = await transfers.Create(visitor);
        var link = ShareLink.To(urls.To($"/continue?code={code}"), http);
        if (http.Request.WantsPage())
        {
            return TransferPage.Create(new TransferView(visitor.Player, link));
        }
        return TypedResults.Ok(new TransferLink(link.Url));
    }

    static async Task<Results<RazorSlice, Problem>> Ask(string? code, Visitor visitor, TransferStore transfers)
    {
        var meant = AsMeant(code);
        var owner = await transfers.Find(meant);
        return owner is null ? DeadLink : ContinuePage.Create(new ContinueView(owner, visitor.Player, meant));
    }

    static async Task<CommandResult> Continue(
        ContinueRequest request,
        Visitor visitor,
        HttpContext http,
        TransferStore transfers,
        SignInFlow signIn,
        Urls urls
    )
    {
        var code = AsMeant(request.Code);
        var owner = await transfers.Find(code);
        if (owner?.Id == visitor.Id)
        {
            // The link stays good for the device that it was made for.
            return CommandResult.GoTo(urls.Lobby);
        }

        var continued = await transfers.Redeem(code, visitor);
        if (continued is null)
        {
            return DeadLink;
        }
        await signIn.SignIn(http, continued);
        http.SetFlash(AlertLevel.Success, T("Welcome back, {name}.", continued.Player!.Name));
        return CommandResult.GoTo(urls.Lobby);
    }

    static string AsMeant(string? code) => MangledLinks.WithoutPunctuation(code ?? "").ToLowerInvariant();

    internal sealed record ContinueRequest(string Code = "");
}

internal sealed record TransferLink(string Url);

/// <param name="Link">Null until the player has asked for one.</param>
public sealed record TransferView(Player Player, ShareLink? Link);

/// <param name="Current">Who this browser is now, if anyone.</param>
public sealed record ContinueView(Player Owner, Player? Current, string Code);
