namespace Games.Snake.Live;

/// <summary>What only a running round knows.</summary>
/// <param name="Board">Null until the round has begun.</param>
/// <param name="Turns">Those that lead to the board, if they were asked for.</param>
internal sealed record RoundSnapshot(Arena? Board, int? Countdown, bool IsPaused, string? Turns = null);

internal enum OrderKind
{
    /// <summary>The stored game has changed.</summary>
    Follow,
    Steer,
    Quit,

    /// <summary>Asks for the turns so far.</summary>
    Report,
}

/// <summary>All that can be said to a running round. It is a value, so that it can be sent to the node that runs it.</summary>
internal sealed record Order(OrderKind Kind, string PlayerId = "", Direction Direction = default, long? Seq = null);

internal sealed record Response(Refusal? Refusal = null, RoundSnapshot? RoundSnapshot = null);
