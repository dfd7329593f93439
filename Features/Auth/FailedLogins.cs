using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Options;

namespace Games.Features.Auth;

internal sealed class LoginLimitOptions
{
    [ConfigurationKeyName("Limits:FailedLoginsPerName")]
    [Description("Wrong passwords for one name from one address, in 5 minutes")]
    [Range(1, 100_000_000)]
    public int FailedLoginsPerName { get; set; } = 10;

    [ConfigurationKeyName("Limits:FailedLoginsPerAddress")]
    [Description("Wrong passwords from one address, in 5 minutes")]
    [Range(1, 100_000_000)]
    public int FailedLoginsPerAddress { get; set; } = 100;
}

/// <summary>
/// Counts wrong passwords by address, and by name at that address, so that a stranger cannot lock anyone out.
/// The framework's limiters do not fit: they count attempts, and only failures may count here.
/// </summary>
internal sealed class FailedLogins(IOptions<LoginLimitOptions> options, AppInfo app, SteadyClock clock)
{
    readonly LoginLimitOptions limits = options.Value;

    static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    // Oldest first. An address adds no more once it is at its limit.
    readonly Queue<Failure> failures = [];

    public void Add(string address, string name)
    {
        if (!app.HasLimits)
        {
            return;
        }

        var key = Key(name);
        lock (failures)
        {
            failures.Enqueue(new Failure(clock.GetUtcNow(), address, key));
        }
    }

    /// <summary>Gives a problem if this address must wait before it tries this name.</summary>
    public Problem? Check(string address, string name)
    {
        var now = clock.GetUtcNow();
        var key = Key(name);
        lock (failures)
        {
            while (failures.TryPeek(out var oldest) && now - oldest.At >= Window)
            {
                failures.Dequeue();
            }

            var fromAddress = failures.Where(failure => failure.Address == address).ToList();
            var forName = fromAddress.FindAll(failure => failure.NameKey == key);
            if (forName.Count >= limits.FailedLoginsPerName)
            {
                return WaitUntilForgotten(forName[0], now);
            }

            if (fromAddress.Count >= limits.FailedLoginsPerAddress)
            {
                return WaitUntilForgotten(fromAddress[0], now);
            }

            return null;
        }
    }

    static Problem WaitUntilForgotten(Failure oldest, DateTimeOffset now)
    {
        var wait = oldest.At + Window - now;
        return Problem.TooMany(
            T("Too many wrong passwords. Try again in {minutes} min.", Math.Ceiling(wait.TotalMinutes)),
            wait
        );
    }

    // What was typed may be 64 KB long, or a password in the wrong box.
    static int Key(string name) => Usernames.LoginKey(name).GetHashCode(StringComparison.Ordinal);

    sealed record Failure(DateTimeOffset At, string Address, int NameKey);
}
