using System.Security.Cryptography;
using Games.Features.Auth;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;

namespace Games.Features.Optional.Passkeys;

/// <summary>
/// Adding a passkey and logging in each take two requests. The first gives the browser a challenge, and the second brings
/// the device's answer. In between, the browser keeps the server's state, encrypted for its own session.
/// </summary>
internal static class PasskeyRoutes
{
    const int MaxPasskeys = 20;
    const string Adding = "add passkey";
    const string LoggingIn = "log in with passkey";

    static readonly TimeSpan ChallengeLifetime = TimeSpan.FromMinutes(5);
    static readonly Problem NotAccepted = new(400, T("That passkey was not accepted. It may have been removed."));
    static readonly Problem TooMany = new(409, T("An account can have {max} passkeys. Remove one first.", MaxPasskeys));
    static readonly Refusal Unknown = new(RefusalKind.NotFound, T("You have no such passkey.")) { IsRepeat = true };

    public static void MapPasskeys(this IEndpointRouteBuilder routes)
    {
        var own = routes.MapHashing().MapGroup("/account/passkeys").RequireAuthorization(Policies.Account);
        own.MapPost("/challenge", BeginAdding).Produces<PasskeyChallenge>();
        own.MapPost("", Add);
        own.MapDelete("/{id}", Remove);

        var login = routes.MapGroup("/login/passkey").RequireAuthorization(Policies.NoToken);
        login.MapPost("/challenge", BeginLogIn).AllowBanned().Produces<PasskeyChallenge>();
        login.MapPost("", LogIn).AllowBanned();
    }

    // It takes the password, or else a stolen session could give itself a way in that outlasts a new password.
    static async Task<Results<Ok<PasskeyChallenge>, Problem>> BeginAdding(
        PasswordRequest request,
        HttpContext http,
        PasswordCheck check,
        IPasskeyHandler<Player> handler,
        Database database
    )
    {
        var (account, problem) = await check.Confirm(http, request.Password);
        if (account is null)
        {
            return problem!;
        }
        var passkeys = await database.Read(db => db.PasskeysOf(account.PlayerId));
        if (passkeys.Count >= MaxPasskeys)
        {
            return TooMany;
        }

        var user = new PasskeyUserEntity
        {
            Id = account.PlayerId,
            Name = account.Name,
            DisplayName = account.Name,
        };
        var options = await handler.MakeCreationOptionsAsync(user, http);
        return TypedResults.Ok(
            new PasskeyChallenge(options.CreationOptionsJson, Encrypt(http, Adding, options.AttestationState!))
        );
    }

    static async Task<CommandResult> Add(
        AnswerRequest request,
        Visitor visitor,
        HttpContext http,
        IPasskeyHandler<Player> handler,
        Database database,
        Sessions sessions,
        TimeProvider clock
    )
    {
        if (Decrypt(http, Adding, request.State) is not { } state)
        {
            return NotAccepted;
        }
        var result = await handler.PerformAttestationAsync(
            new()
            {
                HttpContext = http,
                CredentialJson = request.Credential,
                AttestationState = state,
            }
        );
        if (!result.Succeeded)
        {
            return NotAccepted;
        }

        var problem = await database.Write(db =>
        {
            if (!sessions.IsAlive(db, visitor.SessionId, visitor.Id))
            {
                return Problem.NoSession;
            }
            if (db.PasskeysOf(visitor.Id).Count >= MaxPasskeys)
            {
                return TooMany;
            }
            db.AllowOtherLogins(visitor.Id);
            db.AddPasskey(visitor.Id, result.Passkey, clock.Now());
            return null;
        });
        if (problem is not null)
        {
            return problem;
        }
        http.SetFlash(AlertLevel.Success, T("Your passkey is added."));
        return CommandResult.Done();
    }

    static async Task<CommandResult> Remove(string id, Visitor visitor, Database database)
    {
        var isDeleted = await database.Write(db => db.DeletePasskey(visitor.Id, id));
        return isDeleted ? CommandResult.Done(DatastarEvent.RemoveElement($"#passkey-{id}")) : Unknown.ToResult();
    }

    static async Task<Ok<PasskeyChallenge>> BeginLogIn(HttpContext http, IPasskeyHandler<Player> handler)
    {
        var options = await handler.MakeRequestOptionsAsync(user: null, http);
        return TypedResults.Ok(
            new PasskeyChallenge(options.RequestOptionsJson, Encrypt(http, LoggingIn, options.AssertionState!))
        );
    }

    // Logging in ends the session that the state was encrypted for, so an answer cannot be used twice.
    static async Task<CommandResult> LogIn(
        AnswerRequest request,
        Visitor visitor,
        HttpContext http,
        IPasskeyHandler<Player> handler,
        Database database,
        AccountStore accounts,
        SignInFlow signIn,
        TimeProvider clock
    )
    {
        if (Decrypt(http, LoggingIn, request.State) is not { } state)
        {
            return NotAccepted;
        }
        var result = await handler.PerformAssertionAsync(
            new()
            {
                HttpContext = http,
                CredentialJson = request.Credential,
                AssertionState = state,
            }
        );
        if (!result.Succeeded)
        {
            return NotAccepted;
        }

        var outcome = await database.Write<Outcome<Visitor>>(db =>
        {
            if (db.IsBanned(result.User.Id))
            {
                return Refusal.NotAllowed(T("This account is banned."));
            }
            var isStillThere = db.RecordPasskeyUse(result.Passkey, clock.Now());
            return isStillThere ? accounts.StartSession(db, visitor, result.User) : Refusal.BadInput(NotAccepted.Text);
        });
        if (outcome.Value is not { } loggedIn)
        {
            return outcome.Refusal!.ToProblem();
        }
        await signIn.SignIn(http, loggedIn);
        http.SetFlash(AlertLevel.Success, T("Welcome back, {name}.", result.User.Name));
        return CommandResult.Done();
    }

    static string Encrypt(HttpContext http, string purpose, string state) =>
        ProtectorFor(http, purpose).Protect(state, ChallengeLifetime);

    static string? Decrypt(HttpContext http, string purpose, string state)
    {
        try
        {
            return ProtectorFor(http, purpose).Unprotect(state);
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            return null;
        }
    }

    static ITimeLimitedDataProtector ProtectorFor(HttpContext http, string purpose) =>
        http.RequestServices.GetDataProtector(purpose, Visitor.Of(http).SessionId).ToTimeLimitedDataProtector();

    internal sealed record PasswordRequest(string Password = "");

    /// <param name="Credential">What the browser's credential gives as JSON, in a string.</param>
    internal sealed record AnswerRequest(string Credential, string State);
}

/// <param name="Options">The options for the browser's credential, as JSON in a string.</param>
internal sealed record PasskeyChallenge(string Options, string State);
