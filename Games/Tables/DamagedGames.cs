using System.Collections.Concurrent;

namespace Games.Tables;

/// <summary>Logs each game that cannot be read, once.</summary>
internal sealed class DamagedGames(ILogger<DamagedGames> log)
{
    readonly ConcurrentDictionary<string, bool> logged = new();

    /// <summary>Null for a damaged game, so that a list can go on without it.</summary>
    public Table? ToTableIfSound(GameRow row)
    {
        try
        {
            return row.ToTable();
        }
        catch (Exception error) when (error is ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            var isNews = logged.TryAdd(row.Id, true);
            if (isNews)
            {
                log.LogError(error, "The stored game {Id} is damaged, and is left out of lists", row.Id);
            }

            return null;
        }
    }
}
