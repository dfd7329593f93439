using System.Collections.Concurrent;
using Games.Db;

namespace Games;

/// <summary>Logs each game that cannot be read, once.</summary>
internal sealed class DamagedGames(ILogger<DamagedGames> log)
{
    readonly ConcurrentDictionary<string, bool> logged = new();

    public DamagedGameException Report(string id, Exception cause)
    {
        var isNew = logged.TryAdd(id, true);
        if (isNew)
        {
            log.LogError(cause, "The stored game {Id} is damaged, and is left as it is", id);
        }
        return new DamagedGameException(cause);
    }

    /// <summary>Null for a damaged game, so that a list can go on without it.</summary>
    public Table? ToTableIfSound(GameRow row)
    {
        try
        {
            return row.ToTable();
        }
        catch (Exception error) when (error is ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            Report(row.Id, error);
            return null;
        }
    }
}
