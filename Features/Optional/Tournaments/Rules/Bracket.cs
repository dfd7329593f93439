namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>Those who meet in one round of a knockout: two in a tie, several in a heat, or one with a bye.</summary>
/// <param name="EntrantIds">The best seed first.</param>
/// <param name="Games">Those that are paired so far, and still count.</param>
/// <param name="GoingOn">Null until it is decided.</param>
internal sealed record Tie(int Round, int Number, List<string> EntrantIds, List<Pairing> Games, List<string>? GoingOn)
{
    public int PointsOf(string entrantId) => Games.Sum(game => game.SeatOf(entrantId)!.Points);
}

/// <summary>
/// A knockout, worked out from its seeds and its results. Nothing else of it is stored, so a result that is corrected
/// changes all that follows from it.
/// </summary>
internal sealed class Bracket
{
    const int LegsOfATie = 2;

    readonly List<string> seeds;
    readonly ILookup<(int, int), Pairing> stored;
    readonly TableSize size;
    readonly int closedRound;

    /// <param name="seeds">The strongest first.</param>
    /// <param name="closedRound">The ties of this round and earlier ones get no more games.</param>
    public Bracket(List<string> seeds, List<Pairing> history, TableSize size, int closedRound = 0)
    {
        this.seeds = seeds;
        this.size = size;
        this.closedRound = closedRound;
        stored = history.ToLookup(pairing => (pairing.Round, pairing.Number));
        var groups = size.HasHeats ? HeatsOf(seeds) : FirstTies();
        while (groups.Exists(group => group.Count > 1))
        {
            var round = Rounds.Count + 1;
            Rounds.Add([.. groups.Select((group, number) => Decide(round, number, group))]);
            if (Rounds[^1].Exists(tie => tie.GoingOn is null))
            {
                return;
            }
            List<string> goingOn = [.. Rounds[^1].SelectMany(tie => tie.GoingOn!)];
            groups = size.HasHeats ? HeatsOf(BySeed(goingOn)) : [.. goingOn.Chunk(2).Select(BySeed)];
        }
        IsOver = true;
    }

    /// <summary>Each round whose players are known.</summary>
    public List<List<Tie>> Rounds { get; } = [];

    public bool IsOver { get; }

    /// <summary>The stored games that follow from the seeds and the results.</summary>
    public IEnumerable<Pairing> Games => Rounds.SelectMany(round => round).SelectMany(tie => tie.Games);

    /// <summary>How many rounds it takes to leave one, if each halves the field.</summary>
    public static int RoundsFor(int players) => (int)Math.Ceiling(Math.Log2(Math.Max(2, players)));

    /// <summary>The games that are due now, and are not paired yet.</summary>
    public List<Pairing> Due()
    {
        var open = Rounds
            .LastOrDefault([])
            .Where(tie => tie.GoingOn is null && tie.Games.TrueForAll(game => game.IsDone));
        // The better seed starts the first game, and then the two take turns.
        return
        [
            .. open.Select(tie =>
                Pairing.Of(
                    tie.Round,
                    tie.Number,
                    tie.Games.Count % 2 == 0 ? tie.EntrantIds : Enumerable.Reverse(tie.EntrantIds),
                    leg: tie.Games.Count
                )
            ),
        ];
    }

    /// <summary>How far each player came: the last round that they reached, and their place in its heat.</summary>
    public Dictionary<string, (int Round, int Place)> Progress()
    {
        Dictionary<string, (int, int)> progress = [];
        foreach (var tie in Rounds.SelectMany(round => round))
        {
            foreach (var id in tie.EntrantIds)
            {
                var place = size.HasHeats ? tie.Games.FirstOrDefault()?.SeatOf(id)!.Place : null;
                var goesOn = tie.GoingOn?.Contains(id) == true;
                var reached = goesOn ? tie.Round + 1 : tie.Round;
                var isOut = tie.GoingOn is not null && !goesOn;
                progress[id] = (reached, isOut ? place ?? 2 : 0);
            }
        }
        return progress;
    }

    List<string> BySeed(IEnumerable<string> ids) => [.. ids.OrderBy(id => seeds.IndexOf(id))];

    // Whoever fits in no heat goes on without one.
    List<List<string>> HeatsOf(List<string> ids)
    {
        var heats = Heats.Deal(ids, size);
        var leftOut = ids.Except(heats.SelectMany(heat => heat));
        return [.. heats, .. leftOut.Select(id => new List<string> { id })];
    }

    // Each seed is paired with its mirror image in a bracket twice the size, so that the best meet last and get the byes.
    List<List<string>> FirstTies()
    {
        List<int> order = [0];
        while (order.Count < seeds.Count)
        {
            var last = 2 * order.Count - 1;
            order = [.. order.SelectMany(seed => (int[])[seed, last - seed])];
        }
        return
        [
            .. order
                .Chunk(2)
                .Select(pair => pair.Where(seed => seed < seeds.Count).Select(seed => seeds[seed]).ToList()),
        ];
    }

    Tie Decide(int round, int number, List<string> ids)
    {
        var tie = new Tie(round, number, ids, Games: [], GoingOn: ids.Count == 1 ? ids : null);
        var games = stored[(round, number)].Where(game => game.EntrantIds.ToHashSet().SetEquals(ids));
        foreach (var game in games.OrderBy(game => game.Leg))
        {
            tie.Games.Add(game);
            if (!game.IsDone)
            {
                return tie;
            }
            if (size.HasHeats)
            {
                return tie with { GoingOn = BetterHalfOf(game) };
            }
            var isLevel = tie.PointsOf(ids[0]) == tie.PointsOf(ids[1]);
            var isDeserted = game.Seats.All(seat => seat.WasAbsent);
            if (tie.Games.Count >= LegsOfATie && (!isLevel || isDeserted))
            {
                return tie with { GoingOn = [ids.MaxBy(tie.PointsOf)!] };
            }
        }
        return round <= closedRound ? tie with { GoingOn = LeadersOf(tie) } : tie;
    }

    // Whoever missed the last game has gone, so a lead does not help them.
    static List<string> LeadersOf(Tie tie)
    {
        var bestFirst = tie
            .EntrantIds.OrderBy(id => tie.Games.LastOrDefault()?.SeatOf(id)!.WasAbsent)
            .ThenByDescending(tie.PointsOf);
        return [.. bestFirst.Take(HalfOf(tie.EntrantIds.Count))];
    }

    // Those who tie at the cut all go on. Idle players could tie for ever, so among them the better seeds do.
    List<string> BetterHalfOf(Pairing heat)
    {
        var bestFirst = heat
            .Seats.OrderBy(seat => (seat.Place, seat.WasAbsent, seeds.IndexOf(seat.EntrantId)))
            .ToList();
        var half = HalfOf(bestFirst.Count);
        var tied = bestFirst.Skip(half).Where(seat => seat.Place == bestFirst[half - 1].Place && !seat.WasAbsent);
        return [.. bestFirst.Take(half).Concat(tied).Select(seat => seat.EntrantId)];
    }

    static int HalfOf(int count) => (count + 1) / 2;
}
