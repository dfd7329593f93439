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
        services.AddSingleton(new PageAddition(PageSlot.Top, UnsavedCode.Render));
        services.AddSingleton(new LoginAddition(RecoverLink.Create));
        services.AddSingleton(
            new KeptRows("recoveryCode", "select created_at from recovery_codes where player_id = @id")
        );
    }

    public static void MapRecovery(this WebApplication app)
    {
        app.Use(app.Services.GetRequiredService<UnsavedCode>().FindForPage);

        var hashing = app.MapHashing();
        app.MapGet("/recover", ShowPage);
        hashing.MapPost("/recover", Recover).AllowBanned();
        hashing
            .MapPost("/account/recovery-code", Renew)
            .RequireAuthorization(Policies.Account)
            .Produces<NewRecoveryCode>();
        app.MapPost("/account/recovery-code/saved", MarkSaved).RequireAuthorization(Policies.Account);

        // A form that was refused leaves its URL in the address bar.
        app.MapGet("/account/recovery-code", (Urls urls) => CommandResult.GoTo(urls.To("/account")));
    }

    static RazorSlice<RecoverView> ShowPage(string? returnUrl, Urls urls) =>
        RecoverPage.Create(new RecoverView(new AccountForm(urls.Local(returnUrl)), Code: ""));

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
        var view = new RecoverView(form, request.Code);
        if (failures.Check(http.Address(), request.Username) is { } overLimit)
        {
            return form.ShowIn(overLimit, "code", _ => RecoverPage.Create(view));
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
            return RecoverPage.Create(view).WithStatus(400);
        }
        if (account.Banned)
        {
            form.AddError("username", T("This account is banned."));
            return RecoverPage.Create(view).WithStatus(403);
        }

        var isReset = await accounts.ResetPassword(account, request.NewPassword, db =>
            RecoveryCodes.IsCodeOf(db, account.PlayerId, request.Code)
        );
        if (!isReset)
        {
            form.AddError("code", WrongCode);
            return RecoverPage.Create(view).WithStatus(400);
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

/// <param name="Code">As it was typed, so that a refusal does not make anyone type it again.</param>
public sealed record RecoverView(AccountForm Form, string Code);
