namespace Games.Infrastructure.Commands;

/// <summary>A whole number in a page's query, or the refusal of it.</summary>
internal readonly record struct QueryNumber(int Value, IResult? Problem = null)
{
    public static QueryNumber Read(string name, string? text, int least, int most, int standard) =>
        text is null ? new(standard)
        : int.TryParse(text, out var number) && number >= least && number <= most ? new(number)
        : new(standard, new Problem(400, $"{name} must be a whole number from {least} to {most}.", name));
}
