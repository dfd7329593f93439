namespace Games.Features.Optional.Tournaments.Rules;

/// <summary>
/// Pairs as many players as can be paired, by Edmonds' blossom algorithm. It starts from pairs that were wished for, and
/// changes only those that stand in the way.
/// </summary>
/// <param name="partners">Each player's partner, or <see cref="Nobody"/>. It is changed in place.</param>
internal sealed class Matching(int[] partners, Func<int, int, bool> mayMeet)
{
    public const int Nobody = -1;

    readonly int count = partners.Length;
    readonly Queue<int> toVisit = [];

    // The search grows a tree of paths whose steps are in turn unpaired and paired. A circle of odd length in it, a
    // blossom, is then treated as one player, its base.
    int[] cameFrom = [];
    int[] bases = [];
    bool[] isQueued = [];

    public void Complete()
    {
        for (var player = 0; player < count; player++)
        {
            if (partners[player] == Nobody)
            {
                SwapPairsBackFrom(FindUnpairedEnd(player));
            }
        }
    }

    void SwapPairsBackFrom(int end)
    {
        while (end != Nobody)
        {
            var before = cameFrom[end];
            var next = partners[before];
            partners[end] = before;
            partners[before] = end;
            end = next;
        }
    }

    int FindUnpairedEnd(int root)
    {
        cameFrom = [.. Enumerable.Repeat(Nobody, count)];
        bases = [.. Enumerable.Range(0, count)];
        isQueued = new bool[count];
        toVisit.Clear();
        Visit(root);
        while (toVisit.TryDequeue(out var from))
        {
            // Players are in the order of their rank, so the nearest are tried first.
            foreach (var to in Enumerable.Range(0, count).OrderBy(other => Math.Abs(other - from)))
            {
                if (bases[from] == bases[to] || partners[from] == to || !mayMeet(from, to))
                {
                    continue;
                }
                if (isQueued[to])
                {
                    ShrinkBlossom(from, to);
                }
                else if (cameFrom[to] == Nobody)
                {
                    cameFrom[to] = from;
                    if (partners[to] == Nobody)
                    {
                        return to;
                    }
                    Visit(partners[to]);
                }
            }
        }
        return Nobody;
    }

    void Visit(int player)
    {
        if (!isQueued[player])
        {
            isQueued[player] = true;
            toVisit.Enqueue(player);
        }
    }

    void ShrinkBlossom(int one, int other)
    {
        var commonBase = PathToRoot(one).Intersect(PathToRoot(other)).First();
        HashSet<int> inside = [];
        MarkWayRound(one, other);
        MarkWayRound(other, one);
        for (var player = 0; player < count; player++)
        {
            if (inside.Contains(bases[player]))
            {
                bases[player] = commonBase;
                Visit(player);
            }
        }

        void MarkWayRound(int player, int from)
        {
            while (bases[player] != commonBase)
            {
                inside.Add(bases[player]);
                inside.Add(bases[partners[player]]);
                cameFrom[player] = from;
                from = partners[player];
                player = cameFrom[from];
            }
        }
    }

    IEnumerable<int> PathToRoot(int player)
    {
        var step = bases[player];
        yield return step;
        while (partners[step] != Nobody)
        {
            step = bases[cameFrom[partners[step]]];
            yield return step;
        }
    }
}
