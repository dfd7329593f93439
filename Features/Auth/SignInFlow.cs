using Games.Db;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Auth;

/// <summary>What must follow once a browser's session has changed: its cookie, its games and its other tabs.</summary>
internal sealed class SignInFlow(Tables tables, OpenStreams streams)
{
    public async Task Pass(HttpContext http, Visitor now)
    {
        var before = Visitor.Of(http);
        await http.IssueCookie(now);
        CloseAfterAnswer(http, before.SessionId);
        if (before.Player is { Kind: PlayerKind.Guest } && now.IsAccount) await tables.Refresh(now.Id);
    }

    /// <summary>After the visitor's account was deleted.</summary>
    public async Task LeaveForGood(HttpContext http)
    {
        var deleted = Visitor.Of(http);
        await http.IssueCookie(Visitor.New());
        CloseAfterAnswer(http, deleted.Id);
        await tables.Refresh(deleted.Id);
    }

    // Those tabs reconnect at once, and must find the new cookie when they do.
    void CloseAfterAnswer(HttpContext http, string who) => http.Response.OnCompleted(() =>
    {
        streams.CloseSessions(new(who));
        return Task.CompletedTask;
    });
}
