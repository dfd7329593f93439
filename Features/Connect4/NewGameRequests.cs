using System.ComponentModel.DataAnnotations;
using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Features.Connect4;

internal enum FirstMove
{
    Me,
    Them,
    Random,
}

internal sealed record NewGameRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    TermsFields Terms,
    [Range(1, Computer.Levels)] int? Computer,
    string? Opponent,
    FirstMove First = FirstMove.Me,
    bool Listed = false
) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Terms.Rated && Computer is not null)
        {
            yield return new ValidationResult("A game against the computer cannot be rated.", ["rated"]);
        }
        if (Opponent is not null && Computer is not null)
        {
            yield return new ValidationResult("Give either opponent or computer, not both.", ["opponent"]);
        }
    }
}

internal sealed record QuickMatchRequest([KeepEmpty] string? Nickname, [ClientId] string? RequestId, TermsFields Terms);

/// <summary>The fields that choose a game's terms.</summary>
/// <param name="Minutes">
/// This and the increment count only for the clock "custom", so only then must they be numbers.
/// </param>
internal sealed record TermsFields(
    string? Minutes,
    string? Increment,
    string Clock = "none",
    bool Rated = false,
    Openings Openings = Openings.Empty
) : IValidatableObject
{
    bool IsCustom => Clock.Equals("custom", StringComparison.OrdinalIgnoreCase);

    bool IsNone => Clock.Equals("none", StringComparison.OrdinalIgnoreCase);

    public Terms ToTerms()
    {
        if (!IsCustom)
        {
            return new Terms(TimeControl.Parse(Clock), Rated, Openings);
        }

        var minutes = (int)WholeNumber.Parse(Minutes)!;
        var increment = (int)WholeNumber.Parse(Increment)!;
        return new Terms(new TimeControl(minutes, increment), Rated, Openings);
    }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (IsCustom)
        {
            if (CheckNumber("minutes", Minutes, 1, TimeControl.MaxMinutes) is { } badMinutes)
            {
                yield return badMinutes;
            }

            if (CheckNumber("increment", Increment, 0, TimeControl.MaxIncrement) is { } badIncrement)
            {
                yield return badIncrement;
            }
        }
        else if (!IsNone && TimeControl.Parse(Clock) is null)
        {
            yield return new ValidationResult(
                "clock must be none, or 1 to 60 minutes plus 0 to 60 seconds, such as 3+2.",
                ["clock"]
            );
        }
    }

    static ValidationResult? CheckNumber(string field, string? text, int min, int max)
    {
        if (WholeNumber.Parse(text, min, max) is not null)
        {
            return null;
        }

        var problem = text is null ? Problem.MissingNumber(field, min, max) : Problem.BadNumber(field, min, max);
        return new ValidationResult(problem.Detail, [field]);
    }
}
