using Games.Db;
using Games.Features.Layout;
using Games.Features.Players;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Auth;

/// <summary>Registering, logging in and logging out. These are ordinary HTML forms, which need no script.</summary>
internal static class AuthRoutes
{
    public static void AddAuth(this IServiceCollection services) => services.AddSingleton<SignInFlow>();

    public static void MapAuth(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/register", ShowRegisterPage);
        routes.MapGet("/login", ShowLoginPage);
        var byCookie = routes.MapGroup("").RequireAuthorization(Policies.NoToken);
        byCookie.MapPost("/logout", LogOut);

        var hashing = byCookie
            .MapGroup("")
            .AddEndpointFilter(routes.ServiceProvider.GetRequiredService<PasswordQueue>());
        hashing.MapPost("/register", Register);
        hashing.MapPost("/login", LogIn).WithMetadata(new OpenToBanned());
        AccountRoutes.Map(byCookie, hashing);
        EntryRoutes.Map(routes);
    }

    static Results<RazorSlice, CommandResult> ShowRegisterPage(string? returnUrl, Visitor visitor, Urls urls)
    {
        if (visitor.IsAccount)
        {
            return CommandResult.GoTo(urls.Local(returnUrl));
        }

        return RegisterPage.Create(new AccountForm(urls.Local(returnUrl)));
    }

    static Results<RazorSlice, CommandResult> ShowLoginPage(string? returnUrl, Visitor visitor, Urls urls)
    {
        if (visitor.IsAccount)
        {
            return CommandResult.GoTo(urls.Local(returnUrl));
        }

        return LoginPage.Create(new AccountForm(urls.Local(returnUrl)));
    }

    static async Task<Results<CommandResult, RazorSlice, Problem>> Register(
        RegisterRequest request,
        Visitor visitor,
        HttpContext http,
        AccountStore accounts,
        NewPlayers newPlayers,
        IEnumerable<INameRule> nameRules,
        SignInFlow signIn,
        Urls urls
    )
    {
        var form = new AccountForm(urls.Local(request.ReturnUrl), request.Username) { IsBot = request.Bot };
        var (name, nameError) = await CheckNewUsername(request.Username, visitor, nameRules, accounts);
        form.AddError("username", nameError);
        form.AddError("password", Passwords.ErrorIn(request.Password));
        if (request.Confirm != request.Password)
        {
            form.AddError("confirm", "The two passwords are not the same.");
        }

        if (form.HasErrors)
        {
            return RegisterPage.Create(form).WithStatus(400);
        }

        var overLimit = newPlayers.Admit(http.Address());
        if (overLimit is not null)
        {
            return form.ShowIn(overLimit, "username", RegisterPage.Create);
        }

        var registered = await accounts.Register(visitor, name, request.Password, request.Bot);
        if (registered is null)
        {
            form.AddError("username", AccountStore.NameIsTaken);
            return RegisterPage.Create(form).WithStatus(400);
        }

        await signIn.SignIn(http, registered);
        http.SetFlash(AlertLevel.Success, $"Welcome, {name}. Your games now follow you to any device.");
        return CommandResult.GoTo(form.ReturnUrl);
    }

    static async Task<Results<CommandResult, RazorSlice, Problem>> LogIn(
        LogInRequest request,
        Visitor visitor,
        HttpContext http,
        AccountStore accounts,
        FailedLogins failures,
        SignInFlow signIn,
        Urls urls
    )
    {
        var form = new AccountForm(urls.Local(request.ReturnUrl), request.Username);
        if (string.IsNullOrWhiteSpace(request.Username))
        {
            form.AddError("username", "Type your username.");
        }

        if (request.Password == "")
        {
            form.AddError("password", "Type your password.");
        }

        if (form.HasErrors)
        {
            return LoginPage.Create(form).WithStatus(400);
        }

        if (failures.Check(http.Address(), request.Username) is { } overLimit)
        {
            return form.ShowIn(overLimit, "password", LoginPage.Create);
        }

        var verified = await accounts.Verify(request.Username, request.Password);
        if (verified is { Account.Banned: true })
        {
            form.AddError("username", "This account is banned.");
            return LoginPage.Create(form).WithStatus(403);
        }

        SignedIn? loggedIn = null;
        if (verified is not null)
        {
            loggedIn = await accounts.LogIn(visitor, verified);
        }

        if (loggedIn is null)
        {
            failures.Add(http.Address(), request.Username);
            form.AddError("password", "The username or the password is wrong.");
            return LoginPage.Create(form).WithStatus(400);
        }

        await signIn.SignIn(http, loggedIn);
        http.SetFlash(AlertLevel.Success, $"Welcome back, {loggedIn.Visitor.Player?.Name}.");
        return CommandResult.GoTo(form.ReturnUrl);
    }

    static async Task<CommandResult> LogOut(
        LogOutRequest request,
        Visitor visitor,
        HttpContext http,
        SessionStore sessions,
        SignInFlow signIn,
        Urls urls
    )
    {
        if (visitor.Player is not null)
        {
            await sessions.End(visitor);
        }

        await signIn.SwitchTo(http, Visitor.New());
        http.SetFlash(AlertLevel.Info, "You are logged out.");
        return CommandResult.GoTo(urls.Local(request.ReturnUrl));
    }

    static async Task<CheckedText> CheckNewUsername(
        string typed,
        Visitor visitor,
        IEnumerable<INameRule> nameRules,
        AccountStore accounts
    )
    {
        var name = Names.Username(typed);
        if (name.Error is not null)
        {
            return name;
        }

        if (visitor.FormerName is { } former && Names.LooksLike(name.Value, former))
        {
            return CheckedText.Invalid("That name was taken from you. Choose another.");
        }
        if (nameRules.Check(name.Value) is { } broken)
        {
            return CheckedText.Invalid(broken);
        }

        var error = await accounts.CheckIsFree(name.Value);
        return error is null ? name : CheckedText.Invalid(error);
    }
}
