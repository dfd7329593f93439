using Games.Turns;

namespace Games.Features.Shared.Catalog;

/// <summary>The fields that choose a game's terms. Its <see cref="GameChoice"/>s are read beside them.</summary>
/// <param name="Minutes">
/// This and the increment count only for the clock "custom", so only then must they be numbers.
/// </param>
internal sealed record TermsFields(string? Minutes, string? Increment, string? Clock = null, bool Rated = false)
{
    /// <summary>Gives what is wrong with the fields, or null.</summary>
    public Problem? Read(GameDescriptor game, HttpContext http, out Terms terms)
    {
        terms = new Terms();
        if (Rated && !game.HasRatings)
        {
            return Problem.BadField("rated", T("{title} has no rated games.", game.Title));
        }
        if (ReadClock(game, out var clock) is { } badClock)
        {
            return badClock;
        }
        var choices = new Choices();
        foreach (var choice in game.Choices)
        {
            var text = RequestField.TextOf(http, choice.Field);
            if (choice.Find(text == "" ? choice.Usual : text) is not { } option)
            {
                return Problem.BadChoice(choice.Field, [.. choice.Options.Select(known => known.Value)]);
            }
            choices = choices.With(choice.Field, option.Value);
        }
        terms = new Terms(clock, Rated, choices);
        return null;
    }

    static Problem? CheckNumber(string field, string? text, int min, int max)
    {
        if (WholeNumber.Parse(text, min, max) is not null)
        {
            return null;
        }
        var problem = text is null ? Problem.MissingNumber(field, min, max) : Problem.BadNumber(field, min, max);
        return problem;
    }

    static Problem BadClock(GameDescriptor game)
    {
        if (game.Clocks.Length == 0)
        {
            return Problem.BadField("clock", T("{title} has no clocks.", game.Title));
        }
        var limits = game.Clocks.Concat(game.SlowClocks).Where(clock => !clock.Contains('+'));
        var words = game.NeedsClock ? limits : limits.Prepend("none");
        var text = words.Any()
            ? T(
                "clock must be {values}, or 1 to 60 minutes plus 0 to 60 seconds, such as 3+2.",
                string.Join(", ", words)
            )
            : T("clock must be 1 to 60 minutes plus 0 to 60 seconds, such as 3+2.");
        return Problem.BadField("clock", text);
    }

    Problem? ReadClock(GameDescriptor game, out string clock)
    {
        clock = game.NeedsClock ? game.UsualClock : "";
        var text = Clock?.ToLowerInvariant();
        if (text is null || game.IsRealTime || (text == "none" && !game.NeedsClock))
        {
            return null;
        }
        if (text == "custom")
        {
            var badNumber = CheckNumber("minutes", Minutes, 1, TimeControl.MaxMinutes)
                ?? CheckNumber("increment", Increment, 0, TimeControl.MaxIncrement);
            if (badNumber is not null)
            {
                return badNumber;
            }
            text = $"{WholeNumber.Parse(Minutes)}+{WholeNumber.Parse(Increment)}";
        }
        if (TimeControl.Parse(text) is not { } control || !game.Offers(control))
        {
            return BadClock(game);
        }
        clock = control.ToString();
        return null;
    }
}
