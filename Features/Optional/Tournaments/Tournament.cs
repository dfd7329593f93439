using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;

namespace Games.Features.Optional.Tournaments;

internal sealed record Tournament
{
    public const string RoutePrefix = "/tournaments";
    public const int MaxEntrants = 1000;

    /// <summary>A tournament was made, started or finished.</summary>
    public const string ListSubject = "tournaments";

    public required string Id { get; init; }
    public required string Name { get; init; }
    public required string Kind { get; init; }
    public Status Status { get; init; }
    public required string OrganiserId { get; init; }

    /// <summary>Null or empty once they are banned or gone.</summary>
    public string? OrganiserName { get; init; }
    public string? RequestId { get; init; }
    public bool Listed { get; init; }
    public bool TakesBots { get; init; }
    public int Minutes { get; init; }
    public required string Clock { get; init; }
    public bool Rated { get; init; }
    public required string Choices { get; init; }
    public long CreatedAt { get; init; }

    /// <summary>On the steady clock, with all outages so far allowed for.</summary>
    public long? EndsAt { get; init; }

    public string Path => $"{RoutePrefix}/{Id}";

    public Terms Terms => new(Clock, Rated, new Choices(Choices));

    public string TermsInWords(GameDescriptor game)
    {
        var clock = $"{Headlines.ClockLabel(Clock)}{(Rated ? " rated" : "")}".Trim();
        var bots = TakesBots ? ", bots welcome" : "";
        string[] terms = [game.Title, clock, .. game.InWords(Terms.Choices)];
        return $"{string.Join(", ", terms.Where(words => words != ""))}, for {Minutes} min{bots}";
    }

    public static string SubjectOf(string id) => $"{ListSubject}.{id}";

    /// <summary>This player has joined a tournament, or was removed from one.</summary>
    public static string SubjectOfPlayer(string playerId) => $"{ListSubject}.players.{playerId}";
}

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

    /// <summary>Their name here, without the number that tells namesakes apart.</summary>
    public string PlainName => Alias ?? KeptName ?? Name;

    public Player Player => new(PlayerId, Banned ? Player.BannedName : PlainName, Kind);

    public bool IsInStandings => !Removed && !Banned;

    public bool HasPlace => IsInStandings && Games > 0;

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
