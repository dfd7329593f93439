namespace Games.Features.Auth;

/// <summary>What must follow once a browser's session has changed: its cookie and its other tabs.</summary>
internal sealed class SignInFlow(OpenStreams streams, Presence presence, IEnumerable<IPlayerData> playerData)
{
    public async Task SwitchTo(HttpContext http, Visitor next)
    {
        var before = Visitor.Of(http);
        await Sessions.IssueCookie(http, next);
        CloseStreamsAfterAnswer(http, before.SessionId);
    }

    public async Task SignIn(HttpContext http, Visitor account)
    {
        var before = Visitor.Of(http);
        await SwitchTo(http, account);
        if (before.Player is not { Kind: PlayerKind.Guest })
        {
            return;
        }

        // The account has no page open yet, and others must not find it gone.
        presence.RecordCommand(account.Id);
        foreach (var data in playerData)
        {
            await data.AfterMove(before.Id, account.Id);
        }
    }

    /// <summary>Call this after the visitor's account was deleted.</summary>
    public async Task SignOutDeleted(HttpContext http)
    {
        var deleted = Visitor.Of(http);
        await Sessions.IssueCookie(http, Visitor.New());
        CloseStreamsAfterAnswer(http, deleted.Id);
    }

    // The other tabs reconnect at once, and must find the new cookie when they do.
    void CloseStreamsAfterAnswer(HttpContext http, string sessionOrPlayerId) =>
        http.Response.OnCompleted(() =>
        {
            streams.CloseSessions(sessionOrPlayerId);
            return Task.CompletedTask;
        });
}
