using System.ComponentModel.DataAnnotations;
using Games.Connect4;
using Games.Snake;

namespace Games.Features.Optional.Tournaments;

internal enum TournamentGame
{
    Connect4,
    Snake,
}

internal sealed record NewTournamentRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    string Name = "",
    TournamentGame Game = TournamentGame.Connect4,
    [Range(1, 360)] int Minutes = 30,
    bool Listed = false,
    bool Bots = false,
    string Clock = "3+2",
    bool Rated = false,
    Openings Openings = Openings.Empty,
    Grid Grid = Grid.Medium,
    Speed Speed = Speed.Normal
) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Names.Title(Name).Error is { } error)
        {
            yield return new ValidationResult(error, ["name"]);
        }
        if (Game == TournamentGame.Connect4 && TimeControl.Parse(Clock) is null)
        {
            const string message = "A tournament needs a clock of 1 to 60 minutes plus 0 to 60 seconds, such as 3+2.";
            yield return new ValidationResult(message, ["clock"]);
        }
    }

    public Tournament ToTournament(Player organiser, long now) =>
        new()
        {
            Id = Values.NewId(),
            Name = Names.Title(Name).Value,
            Kind = Game.Word(),
            OrganiserId = organiser.Id,
            RequestId = RequestId,
            Listed = Listed,
            TakesBots = Bots,
            Minutes = Minutes,
            Clock = $"{TimeControl.Parse(Clock)}",
            Rated = Rated && Game == TournamentGame.Connect4,
            Balanced = Openings == Openings.Balanced,
            Grid = Grid,
            Speed = Speed,
            CreatedAt = now,
        };
}

internal sealed record JoinTournamentRequest([KeepEmpty] string? Nickname);

/// <param name="Player">An id from the standings.</param>
internal sealed record RemoveEntrantRequest(string Player = "");

internal sealed record RenameEntrantRequest(string Player = "", string Name = "");
