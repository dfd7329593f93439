using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Games.Features.Auth;

/// <summary>
/// Hashes and checks passwords exactly as they were typed, on at most half of the cores, so that the site goes on.
/// </summary>
internal sealed class Passwords(IPasswordHasher<string> hasher) : IDisposable
{
    /// <summary>
    /// The OWASP Password Storage Cheat Sheet's figure for PBKDF2-HMAC-SHA512. Raise it, and each hash follows at its
    /// next login.
    /// </summary>
    public const int Iterations = 220_000;
    const int MinLength = 8;
    const int MaxLength = 256;

    readonly SemaphoreSlim cores = new(Math.Max(1, Environment.ProcessorCount / 2));
    readonly Task<string> decoy = Task.Run(() => hasher.HashPassword("", Values.NewId(26)));

    public static PasswordHasher<string> Hasher(int iterations = Iterations) =>
        new(Options.Create(new PasswordHasherOptions { IterationCount = iterations }));

    /// <summary>What is wrong with a new password, or null.</summary>
    public static Text? ErrorIn(string password)
    {
        var length = new StringInfo(password).LengthInTextElements;
        if (length is < MinLength or > MaxLength)
        {
            return T("A password has {min} to {max} characters.", MinLength, MaxLength);
        }

        return Encoding.UTF8.GetByteCount(password) > 8 * 1024 ? T("That password is larger than 8 KB.") : null;
    }

    public Task<string> Hash(string password) => Work(() => hasher.HashPassword("", password));

    /// <summary>Gives null if the password is wrong, else the hash to keep: a new one if the cost has risen.</summary>
    /// <param name="hash">Null for an unknown name, which costs the same work as a wrong password.</param>
    public async Task<string?> Verify(string? hash, string password)
    {
        var decoyHash = await decoy;
        var result = await Work(() => hasher.VerifyHashedPassword("", hash ?? decoyHash, password));
        return result switch
        {
            PasswordVerificationResult.Success => hash,
            PasswordVerificationResult.SuccessRehashNeeded => await Hash(password),
            _ => null,
        };
    }

    public void Dispose() => cores.Dispose();

    // Hashing runs on a thread of its own, because the pool's few threads carry every page.
    async Task<T> Work<T>(Func<T> hashing)
    {
        await cores.WaitAsync();
        try
        {
            return await Task.Factory.StartNew(
                hashing,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            cores.Release();
        }
    }
}
