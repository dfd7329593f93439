using Games.Features.Common;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;

namespace Games.Features.Auth;

/// <summary>Registering, logging in and logging out. These are ordinary HTML forms, which need no script.</summary>
internal static class AuthRoutes
{
    public static void AddAuth(this IServiceCollection services) => services.AddSingleton<SignInFlow>();

    public static void MapAuth(this WebApplication app)
    {
        app.MapGet("/register", (string? returnUrl, Visitor visitor, Urls urls) =>
            visitor.IsAccount ? Reply.GoTo(urls.Local(returnUrl)) : RegisterPage.Create(new(urls.Local(returnUrl))));
        app.MapGet("/login", (string? returnUrl, Visitor visitor, Urls urls) =>
            visitor.IsAccount ? Reply.GoTo(urls.Local(returnUrl)) : LoginPage.Create(new(urls.Local(returnUrl))));
        app.MapPost("/logout", LogOut);

        var hashing = app.MapGroup("").AddEndpointFilter(app.Services.GetRequiredService<PasswordQueue>());
        hashing.MapPost("/register", Register);
        hashing.MapPost("/login", LogIn);
        AccountRoutes.Map(app, hashing);
    }

    static async Task<IResult> Register(Command command, HttpContext http, AccountStore accounts, NewPlayers newPlayers, SignInFlow signIn, Urls urls)
    {
        const string taken = "That username is taken.";
        var form = new Form(urls.Local(command.Text("returnUrl")), command.Text("username") ?? "");
        var ((name, nameFault), password) = (Names.Username(form.Username), command.Text("password") ?? "");
        form.Check("username", nameFault ?? (await accounts.Find(name) is null ? null : taken));
        form.Check("password", Passwords.ErrorIn(password));
        form.Check("confirm", (command.Text("confirm") ?? "") == password ? null : "The two passwords are not the same.");
        if (form.HasErrors) return RegisterPage.Create(form).WithStatus(400);
        if (newPlayers.Admit(command.Address) is { } refusal) return form.Refused(refusal, "username", RegisterPage.Create);

        if (await accounts.Register(command.Visitor, name, password) is not { } registered) return RegisterPage.Create(form.Check("username", taken)).WithStatus(400);
        await signIn.Pass(http, registered);
        http.SetFlash(Level.Success, $"Welcome, {name}. Your games now follow you to any device.");
        return Reply.GoTo(form.ReturnUrl);
    }

    static async Task<IResult> LogIn(Command command, HttpContext http, AccountStore accounts, FailedLogins failures, SignInFlow signIn, Urls urls)
    {
        var form = new Form(urls.Local(command.Text("returnUrl")), command.Text("username") ?? "");
        var password = command.Text("password") ?? "";
        form.Check("username", string.IsNullOrWhiteSpace(form.Username) ? "Type your username." : null);
        form.Check("password", password == "" ? "Type your password." : null);
        if (form.HasErrors) return LoginPage.Create(form).WithStatus(400);
        if (failures.Check(command.Address, form.Username) is { } refusal) return form.Refused(refusal, "password", LoginPage.Create);

        var proof = await accounts.Prove(form.Username, password);
        if (proof is { Account.Banned: true }) return LoginPage.Create(form.Check("username", "This account is banned.")).WithStatus(403);
        if (proof is null || await accounts.LogIn(command.Visitor, proof) is not { } loggedIn)
        {
            failures.Add(command.Address, form.Username);
            return LoginPage.Create(form.Check("password", "The username or the password is wrong.")).WithStatus(400);
        }
        await signIn.Pass(http, loggedIn);
        http.SetFlash(Level.Success, $"Welcome back, {proof.Account.Name}.");
        return Reply.GoTo(form.ReturnUrl);
    }

    static async Task<IResult> LogOut(Command command, HttpContext http, SessionStore sessions, SignInFlow signIn, Urls urls)
    {
        if (command.Visitor.Player is not null) await sessions.End(command.Visitor);
        await signIn.Pass(http, Visitor.New());
        http.SetFlash(Level.Info, "You are logged out.");
        return Reply.GoTo(urls.Local(command.Text("returnUrl")));
    }
}
