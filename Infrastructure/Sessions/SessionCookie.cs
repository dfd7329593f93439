using System.Security.Claims;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;

namespace Games.Infrastructure.Sessions;

/// <summary>Gives every request a <see cref="Visitor"/>, from a signed cookie that holds a player id and a session id.</summary>
internal static class SessionCookie
{
    const string PlayerClaim = "player";
    const string SessionClaim = "session";

    // A session slides at most this often, so that most requests write nothing.
    static readonly TimeSpan RenewAfter = TimeSpan.FromHours(1);

    public static void AddSessions(this IServiceCollection services, string basePath)
    {
        services.AddSingleton<SessionStore>().AddSingleton<KeyRing>();
        services.AddDataProtection().SetApplicationName("games");
        services.AddOptions<KeyManagementOptions>().Configure<KeyRing>((options, keys) => options.XmlRepository = keys);
        services.AddAuthentication().AddCookie(options =>
        {
            // The __Host- prefix demands this path, so two servers under one host differ by the cookie's name.
            options.Cookie.Name = $"games{basePath.Replace('/', '-')}";
            options.Cookie.Path = "/";
            options.CookieManager = new HostPrefixCookies();
            options.ExpireTimeSpan = SessionStore.Lifetime;
            options.SlidingExpiration = false;
        });
    }

    public static void UseSessions(this WebApplication app)
    {
        var (sessions, clock) = (app.Services.GetRequiredService<SessionStore>(), app.Services.GetRequiredService<TimeProvider>());
        app.UseAuthentication();
        app.Use(async (http, next) =>
        {
            var cookie = await http.AuthenticateAsync();
            var known = http.User.FindFirstValue(PlayerClaim) is { } playerId && http.User.FindFirstValue(SessionClaim) is { } sessionId
                ? await sessions.Find(playerId, sessionId)
                : null;
            var visitor = known ?? Visitor.New();
            http.Features.Set(visitor);

            // Streams, farewells and missing files go in the background, where a new cookie could overwrite one that
            // another page has just been given.
            var mayIssue = http.GetEndpoint() is RouteEndpoint endpoint && !http.IsStream() && endpoint.Metadata.GetMetadata<Farewell>() is null;
            if (mayIssue && visitor.IsNew && cookie.Succeeded && http.Request.IsCommand())
            {
                // So could a command that was on its way when its session ended. It gets one only if it stored a guest.
                http.Response.OnStarting(async () =>
                {
                    if (await sessions.Find(visitor.Id, visitor.SessionId) is { Player: not null }) await http.IssueCookie(visitor);
                });
            }
            else if (mayIssue && (visitor.IsNew || clock.GetUtcNow() - cookie.Properties?.IssuedUtc > RenewAfter))
            {
                if (visitor.Player is null || await sessions.TryExtend(visitor)) await http.IssueCookie(visitor);
            }
            await next(http);
        });
    }

    public static Task IssueCookie(this HttpContext http, Visitor visitor) => http.SignInAsync(
        new ClaimsPrincipal(new ClaimsIdentity([new(PlayerClaim, visitor.Id), new(SessionClaim, visitor.SessionId)], CookieAuthenticationDefaults.AuthenticationScheme)),
        new AuthenticationProperties { IsPersistent = true });
}
