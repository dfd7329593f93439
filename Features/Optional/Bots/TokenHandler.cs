using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Games.Features.Optional.Bots;

/// <summary>Lets <c>Authorization: Bearer TOKEN</c> stand in for the cookie. A token is a session of its account.</summary>
internal sealed class TokenHandler(
    TokenStore tokens,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Bearer = "Bearer";

    static readonly Problem BadToken = new(
        401,
        "That token is unknown, or was revoked. Make one on your account's page."
    );

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var token = Request.Headers.Authorization.ToString()[Bearer.Length..].Trim();
        var owner = await tokens.Find(token);
        if (owner is null)
        {
            return AuthenticateResult.NoResult();
        }

        return AuthenticateResult.Success(new AuthenticationTicket(owner.ToPrincipal(Bearer), Bearer));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Bearer;
        return BadToken.ExecuteAsync(Context);
    }
}
