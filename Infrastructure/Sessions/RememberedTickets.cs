using Microsoft.AspNetCore.Authentication;

namespace LivePages;

/// <summary>
/// Remembers what recent cookies decrypted to, since a player sends the same one with every command. Whether its session
/// is still alive is asked each time all the same.
/// </summary>
internal sealed class RememberedTickets(ISecureDataFormat<AuthenticationTicket> format)
    : ISecureDataFormat<AuthenticationTicket>
{
    // A cookie's hash gives its place, where it replaces whatever was there.
    readonly Entry?[] entries = new Entry?[4096];

    public string Protect(AuthenticationTicket data) => format.Protect(data);

    public string Protect(AuthenticationTicket data, string? purpose) => format.Protect(data, purpose);

    public AuthenticationTicket? Unprotect(string? protectedText) => Unprotect(protectedText, purpose: null);

    public AuthenticationTicket? Unprotect(string? protectedText, string? purpose)
    {
        var place = (uint)HashCode.Combine(protectedText) % entries.Length;
        if (entries[place] is { } known && known.Cookie == protectedText && known.Purpose == purpose)
        {
            return known.Ticket;
        }

        var ticket = format.Unprotect(protectedText, purpose);
        if (ticket is not null)
        {
            entries[place] = new Entry(protectedText, purpose, ticket);
        }
        return ticket;
    }

    sealed record Entry(string? Cookie, string? Purpose, AuthenticationTicket Ticket);
}
