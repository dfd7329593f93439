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

    /// <summary>A guest's browser has a new session, as the player that the guest has become.</summary>
    void GuestContinues(IDbConnection db, Visitor guest, Visitor player) { }
}
