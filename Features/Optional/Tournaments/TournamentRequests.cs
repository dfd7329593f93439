using System.ComponentModel.DataAnnotations;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;

namespace Games.Features.Optional.Tournaments;

internal sealed record NewTournamentRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    string Name = "",
    string? Game = null,
    Format Format = Format.Arena,
    [Range(1, 99)] int? Rounds = null,
    [Range(1, 360)] int Minutes = 30,
    bool Listed = false,
    bool Bots = false,
    string? Clock = null,
    bool Rated = false
)
{
    /// <summary>Gives what is wrong with the game's terms, or null.</summary>
    public Problem? ReadTerms(GameDescriptor game, HttpContext http, out Terms terms)
    {
        var problem = new TermsFields(Minutes: null, Increment: null, Clock ?? game.UsualClock, Rated).Read(
            game,
            http,
            out terms
        );
        var lacksClock = problem is null
            ? !terms.HasLiveClock && !game.IsRealTime
            : problem.Field is "clock" or "minutes";
        var needsClock = T("A tournament needs a clock of 1 to 60 minutes plus 0 to 60 seconds, such as 3+2.");
        return lacksClock ? Problem.BadField("clock", needsClock) : problem;
    }

    public Tournament ToTournament(GameDescriptor game, Terms terms, Player organiser, long now) =>
        new()
        {
            Id = Values.NewId(),
            Name = Names.Title(Name).Value,
            Kind = game.Kind,
            OrganiserId = organiser.Id,
            RequestId = RequestId,
            Listed = Listed,
            TakesBots = Bots,
            Format = Format,
            Rounds = Format == Format.Rounds ? Rounds : null,
            Minutes = Minutes,
            Clock = terms.Clock,
            Rated = terms.Rated,
            Choices = $"{terms.Choices}",
            CreatedAt = now,
        };
}

internal sealed record JoinTournamentRequest([KeepEmpty] string? Nickname);

/// <param name="Player">An id from the standings.</param>
internal sealed record EntrantRequest(string Player = "");

internal sealed record RenameEntrantRequest(string Player = "", string Name = "");

internal sealed record NextRoundRequest(int? Round);

/// <param name="Winner">An id from the standings, or "draw".</param>
internal sealed record CorrectionRequest(string Game = "", string Winner = "");
