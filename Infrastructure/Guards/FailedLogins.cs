using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Guards;

/// <summary>
/// Counts wrong passwords by address, and by name at that address, so that a stranger cannot lock anyone out.
/// The framework's limiters do not fit: they count attempts, and only failures may count here.
/// </summary>
internal sealed class FailedLogins(LimitSettings limits, TimeProvider clock)
{
    static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    // Oldest first. Each entry cost a hash, which keeps the list to a few thousand.
    readonly Queue<(DateTimeOffset At, string Address, int Name)> failures = [];

    public void Add(string address, string name)
    {
        if (!limits.Enabled) return;
        var key = Key(name);
        lock (failures) failures.Enqueue((clock.GetUtcNow(), address, key));
    }

    /// <summary>The refusal, if this address must wait before it tries this name.</summary>
    public TooMany? Refusal(string address, string name)
    {
        var (now, key) = (clock.GetUtcNow(), Key(name));
        lock (failures)
        {
            while (failures.TryPeek(out var oldest) && now - oldest.At >= Window) failures.Dequeue();
            var fromAddress = failures.Where(failure => failure.Address == address).ToList();
            var forName = fromAddress.FindAll(failure => failure.Name == key);
            var counted = forName.Count >= limits.FailedLoginsPerName ? forName : fromAddress.Count >= limits.FailedLoginsPerAddress ? fromAddress : null;
            if (counted is null) return null;

            var wait = counted[0].At + Window - now;
            return new TooMany($"Too many wrong passwords. Try again in {Math.Ceiling(wait.TotalMinutes)} min.", wait);
        }
    }

    // What was typed may be 64 KB long, or a password in the wrong box.
    static int Key(string name) => Names.Key(name).GetHashCode(StringComparison.Ordinal);
}
