using Games.Features.Auth;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Recovery;

/// <summary>An optional feature: a code that sets a new password, for an account that has forgotten its own.</summary>
internal static class RecoveryRoutes
{
    static readonly Text WrongCode = T("The username or the code is wrong. A code works only once.");

    public static void AddRecovery(this IServiceCollection services)
    {
        services.AddSingleton<RecoveryCodes>();
        services.AddSingleton<UnsavedCode>();
        services.AddSingleton<IAccountListener>(provider => provider.GetRequiredService<RecoveryCodes>());
        services.AddSingleton<IAccountSection>(provider => provider.GetRequiredService<RecoveryCodes>());
        services.AddSingleton(provider => new PageAddition(
            PageSlot.Top,
            provider.GetRequiredService<UnsavedCode>().Render
        ));
        services.AddSingleton(new LoginAddition(RecoverLink.Create));
        services.AddSingleton(
            new KeptRows("recoveryCode", "select created_at from recovery_codes where player_id = @id")
        );
    }

    public static void MapRecovery(this IEndpointRouteBuilder routes)
    {
        var hashing = routes.MapHashing();
        routes.MapGet("/recover", ShowPage);
        hashing.MapPost("/recover", Recover).AllowBanned();
        hashing
            .MapPost("/account/recovery-code", Renew)
            .RequireAuthorization(Policies.Account)
            .Produces<NewRecoveryCode>();
        routes.MapPost("/account/recovery-code/saved", MarkSaved).RequireAuthorization(Policies.Account);

        // A form that was refused leaves its URL in the address bar.
        routes.MapGet("/account/recovery-code", (Urls urls) => CommandResult.GoTo(urls.To("/account")));
    }

    static RazorSlice<AccountForm> ShowPage(string? returnUrl, Urls urls) =>
        RecoverPage.Create(new AccountForm(urls.Local(returnUrl)));

    static async Task<Results<CommandResult, RazorSlice, Problem>> Recover(
        RecoverRequest request,
        Visitor visitor,
        HttpContext http,
        AccountStore accounts,
        RecoveryCodes codes,
        Database database,
        FailedLogins failures,
        SignInFlow signIn,
        OpenStreams streams,
        Urls urls
    )
    {
        var form = new AccountForm(urls.Local(request.ReturnUrl), request.Username);
        if (failures.Check(http.Address(), request.Username) is { } overLimit)
        {
            return form.ShowIn(overLimit, "code", RecoverPage.Create);
        }

        var account = await accounts.Find(request.Username);
        var isRightCode = await database.Read(db => RecoveryCodes.IsCodeOf(db, account?.PlayerId ?? "", request.Code));
        if (!isRightCode)
        {
            failures.Add(http.Address(), request.Username);
            form.AddError("code", WrongCode);
        }
        form.AddError("newPassword", Passwords.ErrorIn(request.NewPassword));
        if (account is null || form.HasErrors)
        {
            return RecoverPage.Create(form).WithStatus(400);
        }
        if (account.Banned)
        {
            form.AddError("username", T("This account is banned."));
            return RecoverPage.Create(form).WithStatus(403);
        }

        var isReset = await accounts.ResetPassword(account, request.NewPassword, db =>
            RecoveryCodes.IsCodeOf(db, account.PlayerId, request.Code)
        );
        if (!isReset)
        {
            form.AddError("code", WrongCode);
            return RecoverPage.Create(form).WithStatus(400);
        }
        streams.CloseSessions(account.PlayerId);

        var recovered = await database.Write(db => accounts.StartSession(db, visitor, account.Player));
        await signIn.SignIn(http, recovered);
        await codes.RenewAndShow(http, recovered);
        http.SetFlash(AlertLevel.Success, T("Your password is changed, and your other devices are logged out."));
        return CommandResult.GoTo(form.ReturnUrl);
    }

    static async Task<Results<Ok<NewRecoveryCode>, CommandResult, Problem>> Renew(
        RenewRequest request,
        Visitor visitor,
        HttpContext http,
        PasswordCheck check,
        RecoveryCodes codes,
        Urls urls
    )
    {
        var (_, problem) = await check.Confirm(http, request.Password);
        if (problem is not null)
        {
            var form = new AccountForm(ReturnUrl: "");
            return form.ShowIn(problem, "recoveryPassword", refused =>
                RenewPage.Create(new RecoveryView(refused, MadeAt: null))
            );
        }

        if (http.Request.WantsPage())
        {
            await codes.RenewAndShow(http, visitor);
            return CommandResult.GoTo(urls.To("/account"));
        }
        var code = await codes.Renew(visitor);
        UnsavedCode.Forget(http);
        return code is null ? Problem.NoSession : TypedResults.Ok(new NewRecoveryCode(code));
    }

    static CommandResult MarkSaved(HttpContext http)
    {
        UnsavedCode.Forget(http);
        return CommandResult.Done(DatastarEvent.RemoveElement("#recovery-code"));
    }

    internal sealed record RecoverRequest(
        string? ReturnUrl,
        string Username = "",
        string Code = "",
        string NewPassword = ""
    );

    internal sealed record RenewRequest(string Password = "");
}

internal sealed record NewRecoveryCode(string Code);
