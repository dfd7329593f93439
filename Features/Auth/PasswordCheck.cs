namespace Games.Features.Auth;

/// <summary>Asks someone who is logged in for their password again. A wrong one counts as a failed login.</summary>
internal sealed class PasswordCheck(AccountStore accounts, FailedLogins failures)
{
    public static readonly Problem IsWrong = Problem.BadField("password", T("That is not your current password."));

    /// <summary>Gives the visitor's account, or else the problem.</summary>
    public async Task<(AccountRow? Account, Problem? Problem)> Confirm(HttpContext http, string password)
    {
        var name = Visitor.Of(http).Player!.Name;
        if (failures.Check(http.Address(), name) is { } overLimit)
        {
            return (null, overLimit);
        }

        var verified = await accounts.Verify(name, password);
        if (verified is null)
        {
            failures.Add(http.Address(), name);
            return (null, IsWrong);
        }
        return (verified.Account, null);
    }
}
