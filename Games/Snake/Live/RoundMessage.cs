namespace Games.Snake.Live;

/// <summary>What only a running round knows.</summary>
/// <param name="Board">Null until the round has begun.</param>
/// <param name="Countdown">The seconds that are left, during a countdown.</param>
/// <param name="Turns">Those that lead to the board, if they were asked for.</param>
internal sealed record RoundSnapshot(Arena? Board, int? Countdown, bool IsPaused, string? Turns = null);

internal enum RoundMessageKind
{
    /// <summary>The stored game has changed.</summary>
    Reload,
    Steer,
    Quit,

    /// <summary>Asks for the turns so far.</summary>
    Report,
}

/// <summary>
/// All that can be said to a running round. It is a value, so that it can be sent to wherever the round runs.
/// </summary>
internal sealed record RoundMessage(RoundMessageKind Kind, string PlayerId = "", Turn Turn = default);

internal sealed record RoundReply(Refusal? Refusal = null, RoundSnapshot? Snapshot = null);
