using Games.Features.Optional.Tournaments.Rules;

namespace Games.Features.Optional.Tournaments;

/// <summary>One player's part in one tournament.</summary>
internal sealed record Entrant
{
    public required string Id { get; init; }
    public required string TournamentId { get; init; }

    /// <summary>Counts from 0, in the order of joining.</summary>
    public int Number { get; init; }
    public required string PlayerId { get; init; }
    public string Name { get; init; } = "";
    public PlayerKind Kind { get; init; }
    public bool Banned { get; init; }

    /// <summary>A moderator has given them their name.</summary>
    public bool HasForcedName { get; init; }

    /// <summary>The name that the organiser has given them.</summary>
    public string? Alias { get; init; }

    /// <summary>The name that they had here, if their nickname or a namesake's has changed since.</summary>
    public string? KeptName { get; init; }

    public bool Paused { get; init; }
    public bool Removed { get; init; }
    public string? GameId { get; init; }
    public string? LastGameId { get; init; }
    public long FreeSince { get; init; }
    public int Points { get; init; }
    public int Wins { get; init; }
    public int Games { get; init; }
    public int Streak { get; init; }
    public string Results { get; init; } = "";
    public string? LastOpponentId { get; init; }
    public int StartBalance { get; init; }

    /// <summary>Counts from 0 for the strongest, among those who began a knockout.</summary>
    public int? Seed { get; init; }

    /// <summary>Their name here, without the number that tells namesakes apart.</summary>
    public string PlainName => Alias ?? KeptName ?? Name;

    public Player Player => new(PlayerId, Banned ? Player.BannedName : PlainName, Kind);

    public bool IsInStandings => !Removed && !Banned;

    /// <summary>They have neither paused nor been shut out.</summary>
    public bool WantsGames => IsInStandings && !Paused;

    public bool HasPlace => IsInStandings && Games > 0;

    /// <summary>Counts all their results again. A bye or a forfeit gives points, but is no game.</summary>
    public Entrant Recounted(List<Pairing> ownPairings)
    {
        var done = ownPairings.FindAll(pairing => pairing.IsDone);
        var points = done.ConvertAll(pairing => pairing.SeatOf(Id)!.Points);
        var played = done.FindAll(pairing => pairing.IsCorrected || pairing.SeatOf(Id)!.GameId is not null);
        return this with
        {
            Points = points.Sum(),
            Wins = played.Count(pairing => pairing.WinnerId == Id),
            Games = played.Count,
            Results = string.Join(' ', points),
        };
    }

    public Entrant With(Score score) =>
        this with
        {
            Points = Points + score.Points,
            Wins = score.IsWin ? Wins + 1 : Wins,
            Games = Games + 1,
            Streak = score.IsWin ? Streak + 1 : 0,
            Results = $"{Results} {score.Points}".TrimStart(),
            Paused = Paused || score.MissedFirstMove,
        };
}
