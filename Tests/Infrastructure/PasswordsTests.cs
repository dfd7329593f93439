using Games.Features.Auth;
using Microsoft.AspNetCore.Identity;

namespace Games.Tests.Infrastructure;

public class PasswordsTests
{
    [Fact]
    public async Task An_unknown_name_costs_one_real_check()
    {
        var hasher = new WatchedHasher();
        using var passwords = new Passwords(hasher);

        Assert.Null(await passwords.Verify(null, "a guess"));

        Assert.Single(hasher.AtOnce);
    }

    [Fact]
    public async Task A_burst_of_logins_uses_at_most_half_the_cores()
    {
        var hasher = new WatchedHasher();
        using var passwords = new Passwords(hasher);

        await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => passwords.Verify(null, "a guess")));

        Assert.Equal(16, hasher.AtOnce.Count);
        Assert.InRange(hasher.AtOnce.Max(), 1, Math.Max(1, Environment.ProcessorCount / 2));
    }

    sealed class WatchedHasher : PasswordHasher<string>
    {
        int running;

        public System.Collections.Concurrent.ConcurrentBag<int> AtOnce { get; } = [];

        public override PasswordVerificationResult VerifyHashedPassword(
            string user,
            string hashedPassword,
            string providedPassword
        )
        {
            AtOnce.Add(Interlocked.Increment(ref running));
            var result = base.VerifyHashedPassword(user, hashedPassword, providedPassword);
            Interlocked.Decrement(ref running);
            return result;
        }
    }
}
