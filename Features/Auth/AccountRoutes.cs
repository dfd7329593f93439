using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Auth;

/// <summary>A section that another feature adds to the account's own page.</summary>
internal interface IAccountSection
{
    Task<RazorSlice> Read(Player account);
}

/// <summary>Register one as a singleton to say what else the deletion of an account does.</summary>
internal sealed record DeletionWarning(Text Text);

/// <summary>The account page. Both of its commands ask for the password again.</summary>
internal static class AccountRoutes
{
    /// <param name="hashing">The group for routes that hash a password.</param>
    public static void Map(IEndpointRouteBuilder routes, RouteGroupBuilder hashing)
    {
        routes.MapGet("/account", ShowPage);
        hashing.MapPost("/account/password", ChangePassword).RequireAuthorization(Policies.Account);
        hashing.MapPost("/account/delete", Delete).RequireAuthorization(Policies.Account);

        // A form that was refused leaves its URL in the address bar.
        routes.MapGet("/account/password", ShowPage);
        routes.MapGet("/account/delete", ShowPage);
    }

    static async Task<Results<RazorSlice, CommandResult>> ShowPage(Visitor visitor, HttpContext http, SiteUrls urls)
    {
        if (visitor.IsAccount)
        {
            return AccountPage.Create(await FormFor(visitor, http, urls));
        }

        http.SetFlash(AlertLevel.Warning, T("Log in to see your account."));
        return CommandResult.GoTo(urls.WithReturn("/login", urls.To("/account")));
    }

    static async Task<Results<CommandResult, RazorSlice, Problem>> ChangePassword(
        ChangePasswordRequest request,
        Visitor visitor,
        HttpContext http,
        AccountStore accounts,
        PasswordCheck check,
        OpenStreams streams,
        SiteUrls urls
    )
    {
        var form = await FormFor(visitor, http, urls);
        var (account, problem) = await check.Confirm(http, request.Password);
        if (problem is { Status: StatusCodes.Status429TooManyRequests })
        {
            return form.ShowIn(problem, "password", AccountPage.Create);
        }

        form.AddError("password", problem?.Text);
        form.AddError("newPassword", Passwords.ErrorIn(request.NewPassword));
        if (account is null || form.HasErrors)
        {
            return AccountPage.Create(form).WithStatus(400);
        }

        var isSet = await accounts.ChangePassword(account, request.NewPassword, keptSession: visitor.SessionId);
        if (!isSet)
        {
            form.AddError("password", PasswordCheck.IsWrong.Text);
            return AccountPage.Create(form).WithStatus(400);
        }

        streams.CloseSessions(visitor.Id, keptSessionId: visitor.SessionId);
        http.SetFlash(AlertLevel.Success, T("Your password is changed, and your other devices are logged out."));
        return CommandResult.GoTo(form.ReturnUrl);
    }

    static async Task<Results<CommandResult, RazorSlice, Problem>> Delete(
        DeleteAccountRequest request,
        Visitor visitor,
        HttpContext http,
        AccountStore accounts,
        PasswordCheck check,
        SignInFlow signIn,
        SiteUrls urls
    )
    {
        var form = await FormFor(visitor, http, urls);
        var (account, problem) = await check.Confirm(http, request.Password);
        if (problem is { Status: StatusCodes.Status429TooManyRequests })
        {
            return form.ShowIn(problem, "deletePassword", AccountPage.Create);
        }
        if (account is null)
        {
            form.AddError("deletePassword", problem!.Text);
            return AccountPage.Create(form).WithStatus(400);
        }

        await accounts.Delete(account);
        await signIn.SignOutDeleted(http);
        http.SetFlash(AlertLevel.Info, T("Your account is deleted."));
        return CommandResult.GoTo(urls.Home);
    }

    static async Task<AccountForm> FormFor(Visitor account, HttpContext http, SiteUrls urls)
    {
        var sections = http.RequestServices.GetServices<IAccountSection>();
        var parts = await Task.WhenAll(sections.Select(section => section.Read(account.Player!)));
        return new AccountForm(urls.To("/account"), account.Player!.Name) { Sections = parts };
    }
}
