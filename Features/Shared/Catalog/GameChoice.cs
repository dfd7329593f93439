namespace Games.Features.Shared.Catalog;

/// <summary>One of a game's own terms. It is a field of every request that makes such a game, and a box in its forms.</summary>
/// <param name="Usual">The value that it has when it is left out.</param>
internal sealed record GameChoice(string Field, Text Label, string Usual, params ChoiceOption[] Options)
{
    /// <summary>With two options, of which the usual one needs no label, it is a checkbox for the other.</summary>
    public ChoiceOption? Checkbox => Options is [{ Label.English: "" }, var other] ? other : null;

    public ChoiceOption? Find(string? value) =>
        Array.Find(Options, option => option.Value.Equals(value, StringComparison.OrdinalIgnoreCase));
}

/// <param name="Value">One lower-case word or number, which is stored and must never change.</param>
/// <param name="InWords">For a sentence that lists a game's terms, such as "small grid".</param>
internal sealed record ChoiceOption(string Value, Text Label, Text InWords);
