namespace Games.Features.Optional.Tournaments;

/// <summary>What each entrant is called in one tournament.</summary>
internal sealed class EntrantNames(List<Entrant> everyone)
{
    readonly Dictionary<string, string> names = DistinctNames(everyone);

    public string Of(Entrant entrant) =>
        entrant.Banned || entrant.Kind == PlayerKind.Deleted ? entrant.Player.Name : names[entrant.Id];

    /// <summary>A seat at a game for this entrant, under the name that they have here.</summary>
    public Seat SeatOf(Entrant entrant)
    {
        var name = Of(entrant);
        var seat = new Seat(entrant.Player.Named(name));
        if (entrant.Alias is not null)
        {
            return seat with { Alias = name };
        }
        return name == entrant.Name ? seat : seat with { KeptName = name };
    }

    // Guests may share a name. Each but the first to join then has a number after it.
    static Dictionary<string, string> DistinctNames(List<Entrant> entrants)
    {
        Dictionary<string, string> names = [];
        Dictionary<string, int> lastNumbers = [];
        HashSet<string> taken = [];
        foreach (var entrant in entrants.OrderBy(entrant => entrant.Number))
        {
            var name = entrant.PlainName;
            while (taken.Contains(name))
            {
                var number = lastNumbers.GetValueOrDefault(entrant.PlainName, 1) + 1;
                lastNumbers[entrant.PlainName] = number;
                name = $"{entrant.PlainName} ({number})";
            }

            taken.Add(name);
            names[entrant.Id] = name;
        }

        return names;
    }
}
