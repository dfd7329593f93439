namespace Games.Tables;

internal sealed class GameRow
{
    public required string Id { get; init; }
    public required string Kind { get; init; }
    public required string Status { get; init; }
    public bool Listed { get; init; }
    public int Capacity { get; init; }
    public required string HostId { get; init; }
    public string? RequestId { get; init; }
    public required string SeriesId { get; init; }
    public string? PreviousId { get; init; }
    public string? NextId { get; init; }
    public bool Seeking { get; init; }
    public bool QuickMatch { get; init; }
    public bool AllowsTakebacks { get; init; }
    public bool AllowsAbort { get; init; }
    public bool AllowsRematch { get; init; }
    public bool AllowsAnalysis { get; init; }
    public bool FixedSeats { get; init; }
    public int? Turn { get; init; }
    public int? Winner { get; init; }
    public bool Aborted { get; init; }
    public required string Clock { get; init; }
    public bool Rated { get; init; }
    public required string Choices { get; init; }
    public long? EndedAt { get; init; }
    public long Revision { get; init; }
    public long ChangedAt { get; init; }
    public List<SeatRow> Seats { get; init; } = [];
}

internal sealed class SeatRow
{
    public required string GameId { get; init; }
    public int Number { get; init; }
    public required string PlayerId { get; init; }
    public required string Name { get; init; }
    public PlayerKind Kind { get; init; }
    public int? Place { get; init; }
    public int? Mark { get; init; }
    public string? MatchRequestId { get; init; }
    public string? Alias { get; init; }
    public string? KeptName { get; init; }
    public bool Banned { get; init; }
    public bool Invited { get; init; }
    public bool Hidden { get; init; }
    public bool Declined { get; init; }
    public int Wins { get; init; }
}

/// <summary>Enough of a seat and its game to tell whether the lobby should list that game.</summary>
internal sealed class ListedSeatRow
{
    public required string GameId { get; init; }
    public required string PlayerId { get; init; }
    public required string HostId { get; init; }
    public long ChangedAt { get; init; }
    public int FreeSeats { get; init; }
}

/// <summary>A game that counts down or runs.</summary>
internal sealed class BegunGameRow
{
    public required string Id { get; init; }
    public required string Kind { get; init; }
    public required string Clock { get; init; }
    public long ChangedAt { get; init; }
}
