using Games.Infrastructure.Commands;

namespace Games.Infrastructure.Sessions;

/// <summary>Register one as a singleton to let <c>Authorization: Bearer TOKEN</c> stand in for the cookie.</summary>
internal interface IBearerTokens
{
    /// <summary>Null if the token is unknown, or was revoked.</summary>
    Task<Visitor?> Find(string token);
}

internal static class BearerTokens
{
    const string Scheme = "Bearer";

    static readonly Problem BadToken = new(
        401,
        "That token is unknown, or was revoked. Make one on your account's page."
    );

    /// <summary>Gives a request that has a token its <see cref="Visitor"/>, or refuses it.</summary>
    public static void UseBearerTokens(this WebApplication app)
    {
        if (app.Services.GetService<IBearerTokens>() is { } tokens)
        {
            app.Use((http, next) => HasToken(http.Request) ? Admit(http, next, tokens) : next(http));
        }
    }

    // Any other scheme is a proxy's business.
    static bool HasToken(HttpRequest request) =>
        request.Headers.Authorization.ToString().StartsWith(Scheme, StringComparison.OrdinalIgnoreCase);

    static async Task Admit(HttpContext http, RequestDelegate next, IBearerTokens tokens)
    {
        var token = http.Request.Headers.Authorization.ToString()[Scheme.Length..].Trim();
        var visitor = await tokens.Find(token);
        if (visitor is null)
        {
            http.Response.Headers.WWWAuthenticate = Scheme;
            await BadToken.ExecuteAsync(http);
            return;
        }

        http.Features.Set(visitor with { IsByToken = true });
        await next(http);
    }
}
