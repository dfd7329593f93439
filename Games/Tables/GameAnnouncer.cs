namespace Games.Tables;

/// <summary>
/// Announces the start and the end of a game of any kind, once it is committed. What must be written exactly once
/// belongs in an <see cref="IGameListener"/> instead.
/// </summary>
internal sealed class GameAnnouncer
{
    public event Action<Table>? Started;

    public event Action<Table>? Ended;

    /// <summary>Raised for every commit of a game, a move too. A handler must return at once.</summary>
    public event Action<Table>? Changed;

    public void Announce(Table table, Table? before)
    {
        Changed?.Invoke(table);
        if (table.Status == before?.Status)
        {
            return;
        }

        if (table.Status == Status.Playing)
        {
            Started?.Invoke(table);
        }
        else if (table.Status == Status.Finished)
        {
            Ended?.Invoke(table);
        }
    }
}
