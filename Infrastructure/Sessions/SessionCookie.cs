using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;

namespace LivePages;

/// <summary>
/// Gives every request a <see cref="Visitor"/>, from a signed cookie that holds a player id and a session id.
/// </summary>
internal static class SessionCookie
{
    // An app that registers an authentication scheme of this name lets a token stand in for the cookie.
    const string Bearer = "Bearer";

    // The session's row says when it ends, so the cookie lasts for as long as browsers allow.
    static readonly TimeSpan CookieLifetime = TimeSpan.FromDays(400);

    // A session slides at most this often, so that most requests write nothing.
    static readonly TimeSpan RenewAfter = TimeSpan.FromHours(1);

    public static void AddSessions(this IServiceCollection services, AppInfo app, string basePath)
    {
        services.AddSingleton<Sessions>().AddSingleton<KeyRing>().AddSingleton<NewPlayers>();
        services.AddSingleton(new NeedsTablesOf("Sessions"));
        services.AddHostedService<SessionSweep>();
        services.AddDataProtection().SetApplicationName(app.Name);
        services.AddOptions<KeyManagementOptions>().Configure<KeyRing>((options, keys) => options.XmlRepository = keys);
        services
            .AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme)
            .AddCookie(options =>
            {
                // The __Host- prefix demands this path, so two servers under one host differ by the cookie's name.
                options.Cookie.Name = $"{app.Name}{basePath.Replace('/', '-')}";
                options.Cookie.Path = "/";
                options.CookieManager = new HostPrefixCookies();
                options.ExpireTimeSpan = CookieLifetime;
                options.SlidingExpiration = false;
                options.ForwardDefaultSelector = http => HasToken(http) ? Bearer : null;
            });
        services.PostConfigure<CookieAuthenticationOptions>(
            CookieAuthenticationDefaults.AuthenticationScheme,
            options => options.TicketDataFormat = new RememberedTickets(options.TicketDataFormat)
        );
    }

    public static void UseSessions(this WebApplication app)
    {
        var sessions = app.Services.GetRequiredService<Sessions>();
        var clock = app.Services.GetRequiredService<TimeProvider>();
        app.UseAuthentication();
        app.Use((http, next) => HasToken(http) ? IdentifyByToken(http, next) : IdentifyByCookie(http, next));

        async Task IdentifyByToken(HttpContext http, RequestDelegate next)
        {
            var visitor = await FindVisitor(http.User, sessions);
            if (visitor is null)
            {
                await http.ChallengeAsync(Bearer);
                return;
            }

            http.Features.Set(visitor with { IsByToken = true });
            await next(http);
        }

        async Task IdentifyByCookie(HttpContext http, RequestDelegate next)
        {
            var visitor = await FindVisitor(http.User, sessions);
            if (visitor is null)
            {
                var cookie = await http.AuthenticateAsync();
                var isRecent = clock.GetUtcNow() - cookie.Properties?.IssuedUtc < Sessions.Lifetime;
                visitor = Visitor.New() with { WasLoggedOut = isRecent };
            }
            http.Features.Set(visitor);
            // A banned player keeps their cookie as it is, so that it is theirs again if the ban is lifted.
            if (!visitor.IsBanned && MayIssueCookie(http))
            {
                await IssueCookieIfDue(http, visitor, sessions, clock);
            }
            await next(http);
        }
    }

    public static Task IssueCookie(this HttpContext http, Visitor visitor)
    {
        http.Features.Set(new IssuedCookie(visitor));
        var principal = visitor.ToPrincipal(CookieAuthenticationDefaults.AuthenticationScheme);
        return http.SignInAsync(principal, new AuthenticationProperties { IsPersistent = true });
    }

    /// <summary>Sets this request's cookie again, if it had issued one before its response was cleared.</summary>
    public static Task RestoreIssuedCookie(this HttpContext http) =>
        http.Features.Get<IssuedCookie>() is { } issued ? http.IssueCookie(issued.Visitor) : Task.CompletedTask;

    // Any other scheme is a proxy's business.
    static bool HasToken(HttpContext http) =>
        http.Request.Headers.Authorization.ToString().StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
        && http.RequestServices.GetSettings<AuthenticationOptions>().SchemeMap.ContainsKey(Bearer);

    static Task<Visitor?> FindVisitor(ClaimsPrincipal user, Sessions sessions)
    {
        var playerId = user.FindFirstValue(Visitor.PlayerClaim);
        var sessionId = user.FindFirstValue(Visitor.SessionClaim);
        if (playerId is null || sessionId is null)
        {
            return Task.FromResult<Visitor?>(null);
        }

        return sessions.Find(playerId, sessionId);
    }

    // Streams, reports of being away and requests for missing files go in the background. There a new cookie could
    // overwrite one that another page has just been given.
    static bool MayIssueCookie(HttpContext http) =>
        http.GetEndpoint() is RouteEndpoint
        && http.Trait<StreamEndpoint>() is null
        && http.Trait<BackgroundCommand>() is null;

    static async Task IssueCookieIfDue(HttpContext http, Visitor visitor, Sessions sessions, TimeProvider clock)
    {
        var cookie = await http.AuthenticateAsync();
        if (visitor.WasLoggedOut && http.Request.IsCommand())
        {
            // This command may have been on its way during a login, whose cookie it must not overwrite.
            http.Response.OnStarting(() => IssueCookieIfStored(http, visitor, sessions));
            return;
        }

        var isDue = visitor.IsNew || clock.GetUtcNow() - cookie.Properties?.IssuedUtc > RenewAfter;
        if (!isDue)
        {
            return;
        }

        if (visitor.Player is not null)
        {
            var isExtended = await sessions.TryExtend(visitor);
            if (!isExtended)
            {
                return;
            }
        }
        await http.IssueCookie(visitor);
    }

    static async Task IssueCookieIfStored(HttpContext http, Visitor visitor, Sessions sessions)
    {
        var stored = await sessions.Find(visitor.Id, visitor.SessionId);
        if (stored?.Player is not null)
        {
            await http.IssueCookie(visitor);
        }
    }

    sealed record IssuedCookie(Visitor Visitor);
}
