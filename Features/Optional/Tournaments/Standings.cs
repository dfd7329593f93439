namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament with all its entrants. Every page, game and export takes their names and ranks from here.</summary>
internal sealed class Standings(Tournament tournament, List<Entrant> bestFirst)
{
    readonly Dictionary<string, Entrant> byPlayerId = bestFirst.ToDictionary(entrant => entrant.PlayerId);
    readonly Dictionary<int, Entrant> byNumber = bestFirst.ToDictionary(entrant => entrant.Number);
    readonly Dictionary<string, string> names = DistinctNames(bestFirst);
    readonly Dictionary<string, int> ranks = bestFirst
        .Where(entrant => entrant.HasPlace)
        .Index()
        .ToDictionary(row => row.Item.Id, row => row.Index + 1);

    public Tournament Tournament => tournament;

    /// <summary>Also those who were removed or banned.</summary>
    public List<Entrant> All => bestFirst;

    public List<Entrant> Rows { get; } = bestFirst.FindAll(entrant => entrant.IsInStandings);

    /// <summary>The rows of those who have played. They come before all others.</summary>
    public List<Entrant> Placed { get; } = bestFirst.FindAll(entrant => entrant.HasPlace);

    public Entrant? EntrantOf(string playerId) => byPlayerId.GetValueOrDefault(playerId);

    public Entrant? WithNumber(int number) => byNumber.GetValueOrDefault(number);

    public string NameOf(Entrant entrant) =>
        entrant.Banned || entrant.Kind == PlayerKind.Deleted ? entrant.Player.Name : names[entrant.Id];

    public string MarkedNameOf(Entrant entrant) => entrant.Player.Named(NameOf(entrant)).MarkedName;

    /// <summary>A seat at a game for this entrant, under the name that they have here.</summary>
    public Seat SeatOf(Entrant entrant)
    {
        var name = NameOf(entrant);
        var seat = new Seat(entrant.Player.Named(name));
        if (entrant.Alias is not null)
        {
            return seat with { Alias = name };
        }

        return name == entrant.Name ? seat : seat with { KeptName = name };
    }

    /// <summary>The rank of an entrant who has a place.</summary>
    public int RankOf(Entrant entrant) => ranks[entrant.Id];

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
