using Games.Features.Common;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Auth;

/// <summary>The account page. Both of its commands ask for the password again.</summary>
internal static class AccountRoutes
{
    const string Wrong = "That is not your current password.";

    public static void Map(WebApplication app, RouteGroupBuilder hashing)
    {
        app.MapGet("/account", ShowPage);
        hashing.MapPost("/account/password", ChangePassword);
        hashing.MapPost("/account/delete", Delete);
        // A form that was refused leaves its URL in the address bar.
        app.MapGet("/account/password", ShowPage);
        app.MapGet("/account/delete", ShowPage);
    }

    static IResult ShowPage(Visitor visitor, HttpContext http, Urls urls)
    {
        if (visitor.IsAccount) return AccountPage.Create(new(urls.Account, visitor.Player.Name));
        http.SetFlash(Level.Warning, "Log in to see your account.");
        return Reply.GoTo(urls.Login(urls.Account));
    }

    static async Task<IResult> ChangePassword(Command command, HttpContext http, AccountStore accounts, FailedLogins failures, OpenStreams streams, Urls urls)
    {
        var visitor = command.Visitor;
        if (!visitor.IsAccount) return LoggedOut();
        var (form, newPassword) = (new Form(urls.Account, visitor.Player.Name), command.Text("newPassword") ?? "");
        if (failures.Check(command.Address, form.Username) is { } refusal) return form.Refused(refusal, "password", AccountPage.Create);

        var proof = await Prove(command, form.Username, accounts, failures);
        form.Check("password", proof is null ? Wrong : null).Check("newPassword", Passwords.ErrorIn(newPassword));
        if (proof is null || form.HasErrors) return AccountPage.Create(form).WithStatus(400);
        if (!await accounts.SetPassword(proof.Account, newPassword, visitor.SessionId)) return AccountPage.Create(form.Check("password", Wrong)).WithStatus(400);

        streams.CloseSessions(new(visitor.Id, KeptSessionId: visitor.SessionId));
        http.SetFlash(Level.Success, "Your password is changed, and your other devices are logged out.");
        return Reply.GoTo(urls.Account);
    }

    static async Task<IResult> Delete(Command command, HttpContext http, AccountStore accounts, FailedLogins failures, Tables tables, SignInFlow signIn, Urls urls)
    {
        var visitor = command.Visitor;
        if (!visitor.IsAccount) return LoggedOut();
        var form = new Form(urls.Account, visitor.Player.Name);
        if (failures.Check(command.Address, form.Username) is { } refusal) return form.Refused(refusal, "deletePassword", AccountPage.Create);
        if (await Prove(command, form.Username, accounts, failures) is not { } proof) return AccountPage.Create(form.Check("deletePassword", Wrong)).WithStatus(400);

        // First, so that a crash in between leaves nobody waiting for a player who can never come back.
        await tables.Abandon(visitor.Id);
        await accounts.Delete(proof.Account);
        await signIn.LeaveForGood(http);
        http.SetFlash(Level.Info, "Your account is deleted.");
        return Reply.GoTo(urls.Lobby);
    }

    static async Task<Proof?> Prove(Command command, string name, AccountStore accounts, FailedLogins failures)
    {
        var proof = await accounts.Prove(name, command.Text("password") ?? "");
        if (proof is null) failures.Add(command.Address, name);
        return proof;
    }

    static IResult LoggedOut() => new Problem(401, "You are not logged in to an account, so nothing was changed. Log in and try again.");
}
