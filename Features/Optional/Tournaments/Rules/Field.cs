namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>The players of a round, each known by their rank from 0, and what earlier rounds have given them.</summary>
internal sealed class Field
{
    readonly List<Contestant> players;
    readonly HashSet<(int, int)> met = [];
    readonly HashSet<int> byes = [];
    readonly int[] balances;
    readonly bool[] startedLast;

    public Field(List<Contestant> bestFirst, List<Pairing> history)
    {
        players = bestFirst;
        balances = new int[Count];
        startedLast = new bool[Count];
        var ranks = bestFirst.Index().ToDictionary(row => row.Item.Id, row => row.Index);
        foreach (var pairing in history)
        {
            var seated = pairing.EntrantIds.Select(id => ranks.GetValueOrDefault(id, -1)).ToList();
            if (pairing.IsBye)
            {
                byes.Add(seated[0]);
                continue;
            }
            met.Add((seated.Min(), seated.Max()));
            foreach (var (seat, player) in seated.Index().Where(seat => seat.Item >= 0))
            {
                balances[player] += seat == 0 ? 1 : -1;
                startedLast[player] = seat == 0;
            }
        }
    }

    public int Count => players.Count;
    public IEnumerable<int> Everyone => Enumerable.Range(0, Count);

    public string IdOf(int player) => players[player].Id;

    public int NumberOf(int player) => players[player].Number;

    /// <summary>How many more games they have started than their opponents have.</summary>
    public int BalanceOf(int player) => balances[player];

    public bool HasHadBye(int player) => byes.Contains(player);

    public bool MayMeet(int one, int other) => !met.Contains((Math.Min(one, other), Math.Max(one, other)));

    public bool AreLevel(int one, int other) => players[one].Points == players[other].Points;

    public bool WantOppositeColours(int one, int other) => WantsToStart(one) != WantsToStart(other);

    /// <summary>Whoever has started less starts, and then whoever did not start last time.</summary>
    public int[] StarterFirst(int one, int other) =>
        (balances[one], startedLast[one]).CompareTo((balances[other], startedLast[other])) <= 0
            ? [one, other]
            : [other, one];

    /// <summary>The last player who has no game now, and has had no bye.</summary>
    public int? ByeAmong(List<int[]> pairs)
    {
        var left = Everyone.Except(pairs.SelectMany(pair => pair)).Where(player => !HasHadBye(player)).ToList();
        return Count % 2 == 1 && left.Count > 0 ? left[^1] : null;
    }

    bool WantsToStart(int player) => balances[player] < 0 || (balances[player] == 0 && !startedLast[player]);
}
