using System.Data;

namespace Games.Features.Auth;

/// <summary>
/// Register one as a singleton to follow what happens to accounts and their sessions. A method that is given the
/// connection runs in the transaction that makes the change.
/// </summary>
internal interface IAccountListener
{
    /// <summary>An account has been made, and its browser is about to be answered.</summary>
    Task Registered(HttpContext http, Visitor account) => Task.CompletedTask;

    /// <summary>A guest is about to become a new account, which ends their sessions on other devices.</summary>
    void GuestRegisters(IDbConnection db, Visitor guest) { }

    /// <summary>A browser has a new session for the same person: a guest has become another player, or an account has logged in again.</summary>
    void SessionContinues(IDbConnection db, Visitor before, Visitor after) { }
}
