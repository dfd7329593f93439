using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Auth;

/// <summary>Registering, logging in and logging out. These are ordinary HTML forms, which need no script.</summary>
internal static class AuthRoutes
{
    public static void AddAuth(this IServiceCollection services)
    {
        services.AddSettings<LoginLimitOptions>();
        services.AddSettings<EntryOptions>();
        services.AddSingleton(_ => new Passwords(Passwords.Hasher()));
        services.AddSingleton<AccountStore>();
        services.AddSingleton<FailedLogins>();
        services.AddSingleton<PasswordQueue>();
        services.AddSingleton<PasswordCheck>();
        services.AddSingleton<SignInFlow>();
        services.AddSingleton<EntryGuard>();
        services.AddSingleton<IMiddleware>(provider => provider.GetRequiredService<EntryGuard>());
    }

    public static void MapAuth(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/register", ShowRegisterPage);
        routes.MapGet("/login", ShowLoginPage);
        var byCookie = routes.MapGroup("").RequireAuthorization(Policies.NoToken);
        byCookie.MapPost("/logout", LogOut);

        var hashing = routes.MapHashing();
        hashing.MapPost("/register", Register);
        hashing.MapPost("/login", LogIn).AllowBanned();
        AccountRoutes.Map(byCookie, hashing);
        EntryRoutes.Map(routes);
    }

    /// <summary>A group for routes that check a password, or something as good. No token can use them.</summary>
    public static RouteGroupBuilder MapHashing(this IEndpointRouteBuilder routes) =>
        routes
            .MapGroup("")
            .RequireAuthorization(Policies.NoToken)
            .AddEndpointFilter(routes.ServiceProvider.GetRequiredService<PasswordQueue>());

    static Results<RazorSlice, CommandResult> ShowRegisterPage(string? returnUrl, Visitor visitor, SiteUrls urls)
    {
        if (visitor.IsAccount)
        {
            return CommandResult.GoTo(urls.Local(returnUrl));
        }

        return RegisterPage.Create(new AccountForm(urls.Local(returnUrl)));
    }

    static Results<RazorSlice, CommandResult> ShowLoginPage(string? returnUrl, Visitor visitor, SiteUrls urls)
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
        Guests guests,
        IEnumerable<ReservedName> reserved,
        IEnumerable<IAccountListener> listeners,
        SignInFlow signIn,
        SiteUrls urls
    )
    {
        var form = new AccountForm(urls.Local(request.ReturnUrl), request.Username) { IsBot = request.Bot };
        var (name, nameError) = await CheckNewUsername(request.Username, visitor, guests, reserved, accounts);
        form.AddError("username", nameError);
        form.AddError("password", Passwords.ErrorIn(request.Password));
        if (request.Confirm != request.Password)
        {
            form.AddError("confirm", T("The two passwords are not the same."));
        }

        if (form.HasErrors)
        {
            return RegisterPage.Create(form).WithStatus(400);
        }

        var overLimit = guests.AdmitNewPlayer(http);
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
        foreach (var listener in listeners)
        {
            await listener.Registered(http, registered);
        }
        http.SetFlash(AlertLevel.Success, T("Welcome, {name}. You can now log in on any device.", name));
        return CommandResult.GoTo(form.ReturnUrl);
    }

    static async Task<Results<CommandResult, RazorSlice, Problem>> LogIn(
        LogInRequest request,
        Visitor visitor,
        HttpContext http,
        AccountStore accounts,
        FailedLogins failures,
        SignInFlow signIn,
        SiteUrls urls
    )
    {
        var form = new AccountForm(urls.Local(request.ReturnUrl), request.Username);
        if (string.IsNullOrWhiteSpace(request.Username))
        {
            form.AddError("username", T("Type your username."));
        }

        if (request.Password == "")
        {
            form.AddError("password", T("Type your password."));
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
            form.AddError("username", T("This account is banned."));
            return LoginPage.Create(form).WithStatus(403);
        }

        Visitor? loggedIn = null;
        if (verified is not null)
        {
            loggedIn = await accounts.LogIn(visitor, verified);
        }

        if (loggedIn is null)
        {
            failures.Add(http.Address(), request.Username);
            form.AddError("password", T("The username or the password is wrong."));
            return LoginPage.Create(form).WithStatus(400);
        }

        await signIn.SignIn(http, loggedIn);
        http.SetFlash(AlertLevel.Success, T("Welcome back, {name}.", loggedIn.Player?.Name));
        return CommandResult.GoTo(form.ReturnUrl);
    }

    static async Task<CommandResult> LogOut(
        LogOutRequest request,
        Visitor visitor,
        HttpContext http,
        Sessions sessions,
        SignInFlow signIn,
        SiteUrls urls
    )
    {
        if (visitor.Player is not null)
        {
            await sessions.End(visitor);
        }

        await signIn.SwitchTo(http, Visitor.New());
        http.SetFlash(AlertLevel.Info, T("You are logged out."));
        return CommandResult.GoTo(urls.Local(request.ReturnUrl));
    }

    static async Task<CheckedText> CheckNewUsername(
        string typed,
        Visitor visitor,
        Guests guests,
        IEnumerable<ReservedName> reserved,
        AccountStore accounts
    )
    {
        var name = Usernames.Check(typed, reserved);
        if (name.Error is not null)
        {
            return name;
        }

        if (visitor.FormerName is { } former && Usernames.LooksLike(name.Value, former))
        {
            return CheckedText.Invalid(T("That name was taken from you. Choose another."));
        }
        if (guests.CheckName(name.Value) is { } broken)
        {
            return CheckedText.Invalid(broken);
        }

        var error = await accounts.CheckIsFree(name.Value);
        return error is null ? name : CheckedText.Invalid(error);
    }
}
