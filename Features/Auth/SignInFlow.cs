using Games.Infrastructure.Accounts;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Auth;

/// <summary>What must follow once a browser's session has changed: its cookie, its games and its other tabs.</summary>
internal sealed class SignInFlow(PlayerGames games, OpenStreams streams, Presence presence)
{
    public async Task SwitchTo(HttpContext http, Visitor next)
    {
        var before = Visitor.Of(http);
        await http.IssueCookie(next);
        CloseStreamsAfterAnswer(http, new SessionEnd(before.SessionId));
    }

    public async Task SignIn(HttpContext http, SignedIn account)
    {
        var wasGuest = Visitor.Of(http).Player is { Kind: Db.PlayerKind.Guest };
        await SwitchTo(http, account.Visitor);
        if (wasGuest)
        {
            // The account has no page open yet, and its opponents must not find it gone.
            presence.RecordCommand(account.Visitor.Id);
            await games.Reload(account.AdoptedGameIds);
        }
    }

    /// <summary>Call this after the visitor's account was deleted.</summary>
    public async Task SignOutDeleted(HttpContext http)
    {
        var deleted = Visitor.Of(http);
        await http.IssueCookie(Visitor.New());
        CloseStreamsAfterAnswer(http, new SessionEnd(deleted.Id));
        await games.ReloadAll(deleted.Id);
    }

    // The other tabs reconnect at once, and must find the new cookie when they do.
    void CloseStreamsAfterAnswer(HttpContext http, SessionEnd end) =>
        http.Response.OnCompleted(() =>
        {
            streams.CloseSessions(end);
            return Task.CompletedTask;
        });
}
