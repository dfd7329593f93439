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
    public Format Format { get; init; }

    /// <summary>How long an arena lasts.</summary>
    public int Minutes { get; init; }

    /// <summary>How many rounds the organiser asked for.</summary>
    public int? Rounds { get; init; }

    /// <summary>The last round that the organiser has cut short.</summary>
    public int ClosedRound { get; init; }

    public required string Clock { get; init; }
    public bool Rated { get; init; }
    public required string Choices { get; init; }
    public long CreatedAt { get; init; }

    /// <summary>An arena's end on the steady clock, with all outages so far allowed for.</summary>
    public long? EndsAt { get; init; }

    public string Path => $"{RoutePrefix}/{Id}";

    public Terms Terms => new(Clock, Rated, new Choices(Choices));

    public TableSize SizeIn(GameDescriptor game) => new(game.MinSeats, game.MaxSeats(Terms.Choices));

    public string TermsInWords(GameDescriptor game)
    {
        var format = Format switch
        {
            Format.Arena => T("for {minutes} min", Minutes),
            Format.Knockout => T("knockout"),
            _ when Rounds is { } rounds => Plural(rounds, "one round", "{count} rounds"),
            _ => T("in rounds"),
        };
        Text[] terms =
        [
            game.Title,
            Headlines.LabelOf(Terms),
            .. game.InWords(Terms.Choices),
            format,
            TakesBots ? T("bots welcome") : "",
        ];
        return terms
            .Where(words => words.English != "")
            .Aggregate((first, rest) => T("{first}, {rest}", first, rest))
            .ToString();
    }

    public static string SubjectOf(string id) => $"{ListSubject}.{id}";

    /// <summary>This player has joined a tournament, or was removed from one.</summary>
    public static string SubjectOfPlayer(string playerId) => $"{ListSubject}.players.{playerId}";
}
