namespace Games.Chat;

/// <summary>
/// Where one room's messages are kept. It numbers them as it stores them, and gives them oldest first.
/// </summary>
internal interface IHistory
{
    Task Add(MessageRow message, string? chatId);

    Task<List<MessageRow>> After(long number, int count);

    Task<List<MessageRow>> Before(long number, int count);
}

/// <summary>Keep only the newest messages, and only for a while.</summary>
internal sealed record Retention(int Count, TimeSpan Age)
{
    public long Since(TimeProvider clock) => clock.Now() - (long)Age.TotalMilliseconds;
}

/// <summary>A history cannot take messages just now.</summary>
internal sealed class HistoryUnavailableException(Exception? cause = null)
    : Exception("The chat history is not available.", cause)
{
    /// <summary>The message went out and no answer came, so it may yet be stored.</summary>
    public bool IsInDoubt => InnerException is not null;
}
