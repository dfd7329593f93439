using System.Diagnostics.CodeAnalysis;
using System.Security.Claims;

namespace LivePages;

/// <summary>Whoever sent a request. Handlers take it as a parameter.</summary>
/// <param name="Id">Their player id, which they have from their first page on.</param>
/// <param name="Player">Null until they give a name; nothing is stored before that.</param>
/// <param name="IsNew">The request had no cookie, or a dead one.</param>
public sealed record Visitor(string Id, string SessionId, Player? Player, bool IsNew = false)
{
    internal const string PlayerClaim = "player";
    internal const string SessionClaim = "session";

    /// <summary>Whether they are logged in to an account.</summary>
    [MemberNotNullWhen(true, nameof(Player))]
    public bool IsAccount => Player is { HasAccount: true };

    /// <summary>The request had a bearer token in place of a cookie.</summary>
    public bool IsByToken { get; init; }

    /// <summary>The request's cookie was ours, but its session was ended from somewhere else.</summary>
    public bool WasLoggedOut { get; init; }

    /// <summary>Set if someone else has changed their name, which then stays as it is.</summary>
    public string? FormerName { get; init; }

    /// <summary>They can look as anyone can, and do nothing.</summary>
    public bool IsBanned { get; init; }

    /// <summary>They go by another id until the ban is lifted, so that nothing takes them for the player.</summary>
    internal static Visitor Banned(string playerId, string sessionId) =>
        new(IdWhileBanned(playerId), sessionId, Player: null) { IsBanned = true };

    /// <summary>The id that a banned player has as a visitor.</summary>
    public static string IdWhileBanned(string playerId) => $"banned-{playerId}";

    /// <summary>Someone who has never been here.</summary>
    public static Visitor New() => new(Values.NewId(16), Values.NewId(26), Player: null, IsNew: true);

    /// <summary>A request that fails before its cookie is read counts as a new visitor's.</summary>
    public static Visitor Of(HttpContext http) => http.Features.Get<Visitor>() ?? New();

    /// <summary>Minimal APIs call this.</summary>
    public static ValueTask<Visitor?> BindAsync(HttpContext http) => new(Of(http));

    /// <summary>The claims by which an authentication handler says who has sent a request.</summary>
    public ClaimsPrincipal ToPrincipal(string scheme) =>
        new(new ClaimsIdentity([new(PlayerClaim, Id), new(SessionClaim, SessionId)], scheme));
}
