namespace Games;

/// <summary>
/// Announces the start of a game of any kind, once it is committed. What must be written exactly once belongs in an
/// <see cref="IGameListener"/> instead.
/// </summary>
internal sealed class GameStarts
{
    public event Action<Table>? Started;

    public void Announce(Table table, Table? before)
    {
        if (table.Status == Status.Playing && before?.Status != Status.Playing)
        {
            Started?.Invoke(table);
        }
    }
}
