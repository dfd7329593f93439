using Games.Features.Auth;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Bots;

internal static class TokenRoutes
{
    public static void MapTokens(this IEndpointRouteBuilder routes)
    {
        var tokens = routes.MapGroup("/account/tokens").RequireAuthorization(Policies.Account);
        tokens.MapPost("", Create);
        tokens.MapDelete("/{id}", Revoke);

        // The page that showed a token leaves its URL in the address bar.
        routes.MapGet("/account/tokens", (Urls urls) => CommandResult.GoTo(urls.To("/account")));
    }

    static async Task<Results<Created<NewToken>, RazorSlice, Problem>> Create(
        NewTokenRequest request,
        Visitor visitor,
        HttpContext http,
        TokenStore tokens
    )
    {
        var (name, error) = Names.Title(request.Name);
        if (error is not null)
        {
            return Problem.BadField("name", error);
        }

        var created = await tokens.Create(visitor, name);
        if (created.Value is not { } token)
        {
            return created.Refusal!.ToProblem();
        }

        if (http.Request.WantsPage())
        {
            return NewTokenPage.Create(token).WithStatus(StatusCodes.Status201Created);
        }
        return TypedResults.Created((string?)null, token);
    }

    static async Task<CommandResult> Revoke(string id, Visitor visitor, TokenStore tokens)
    {
        var refusal = await tokens.Revoke(visitor.Id, id);
        if (refusal is not null)
        {
            return refusal.ToResult();
        }
        return CommandResult.Done(DatastarEvent.RemoveElement($"#token-{id}"));
    }

    internal sealed record NewTokenRequest(string Name = "");
}

/// <summary>An account's tokens, on its own page.</summary>
internal sealed class TokenSection(TokenStore tokens) : IAccountSection
{
    public async Task<RazorSlice> Read(Player account)
    {
        var rows = await tokens.Of(account.Id);
        return TokenList.Create(new TokensView { Rows = rows });
    }
}

public sealed class TokensView
{
    internal List<TokenRow> Rows { get; init; } = [];
}
