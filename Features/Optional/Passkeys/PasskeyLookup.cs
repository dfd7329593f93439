using Microsoft.AspNetCore.Identity;

namespace Games.Features.Optional.Passkeys;

/// <summary>
/// Lets ASP.NET Core's passkey handler read our accounts and their passkeys. The interface is that of a whole store of
/// users, but the handler only reads, and we write in our own transactions.
/// </summary>
internal sealed class PasskeyLookup(Database database) : IUserPasskeyStore<Player>
{
    public Task<string> GetUserIdAsync(Player user, CancellationToken cancellationToken) => Task.FromResult(user.Id);

    public Task<string?> GetUserNameAsync(Player user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.Name);

    public Task<Player?> FindByIdAsync(string userId, CancellationToken cancellationToken) =>
        database.Read(db => db.FindPlayer(userId));

    public Task<Player?> FindByPasskeyIdAsync(byte[] credentialId, CancellationToken cancellationToken) =>
        database.Read(db => db.FindPasskey(credentialId) is { } row ? db.FindPlayer(row.PlayerId) : null);

    public async Task<UserPasskeyInfo?> FindPasskeyAsync(
        Player user,
        byte[] credentialId,
        CancellationToken cancellationToken
    )
    {
        var row = await database.Read(db => db.FindPasskey(credentialId));
        return row?.PlayerId == user.Id ? row.ToPasskey() : null;
    }

    public async Task<IList<UserPasskeyInfo>> GetPasskeysAsync(Player user, CancellationToken cancellationToken)
    {
        var rows = await database.Read(db => db.PasskeysOf(user.Id));
        return rows.ConvertAll(row => row.ToPasskey());
    }

    public void Dispose() { }

    public Task AddOrUpdatePasskeyAsync(Player user, UserPasskeyInfo passkey, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task RemovePasskeyAsync(Player user, byte[] credentialId, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IdentityResult> CreateAsync(Player user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IdentityResult> UpdateAsync(Player user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IdentityResult> DeleteAsync(Player user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<Player?> FindByNameAsync(string normalizedUserName, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<string?> GetNormalizedUserNameAsync(Player user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SetNormalizedUserNameAsync(Player user, string? normalizedName, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SetUserNameAsync(Player user, string? userName, CancellationToken cancellationToken) =>
        throw new NotSupportedException();
}
