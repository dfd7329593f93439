using System.ComponentModel.DataAnnotations;
using Games.Snake;

namespace Games.Features.Snake;

internal sealed record NewSnakeRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    string? Opponent,
    Mode Mode = Mode.Multi,
    Grid Grid = Grid.Medium,
    Speed Speed = Speed.Normal,
    [Range(0, 7)] int Bots = 0,
    bool Listed = false,
    bool Rated = false,
    StartRule Start = StartRule.Auto
) : IValidatableObject
{
    public Setup Setup => new(Grid, Speed);

    public Terms ToTerms() =>
        new(Clock: "", Rated, Start == StartRule.Host ? Setup.Choices.With("start", "host") : Setup.Choices);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Mode == Mode.Solo && Bots > 0)
        {
            yield return new ValidationResult("A solo game has no bots.", ["bots"]);
        }

        if (Mode == Mode.Solo && Rated)
        {
            yield return new ValidationResult("A solo game cannot be rated.", ["rated"]);
        }
        var hasFreeSeat = Mode == Mode.Multi && Bots != Setup.MaxSnakes - 1;
        if (Opponent is not null && !hasFreeSeat)
        {
            yield return new ValidationResult("This game would have no seat left for opponent.", ["opponent"]);
        }

        if (Bots >= Setup.MaxSnakes)
        {
            var message =
                $"A {Grid.Word()} grid holds {Setup.MaxSnakes} snakes, so at most {Setup.MaxSnakes - 1} bots.";
            yield return new ValidationResult(message, ["bots"]);
        }
    }
}

internal sealed record SnakeMatchRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    bool Rated = false
);

/// <param name="Seq">
/// Counts the player's presses, so that they apply in order. A browser counts exactly up to 2^53.
/// </param>
internal sealed record TurnRequest(Direction Dir, [Range(0, 1L << 53)] long? Seq, int? Tick, bool Exact = false);
