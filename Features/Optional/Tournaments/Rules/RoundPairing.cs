namespace Games.Features.Optional.Tournaments.Rules;

/// <param name="Number">Counts from 0, in the order of joining.</param>
internal sealed record Contestant(string Id, int Number, int Points = 0);

/// <summary>Who plays whom in a tournament of rounds.</summary>
internal static class RoundPairing
{
    public const int MostRoundsUnasked = 9;
    const int FewestHeatsUnasked = 3;

    /// <summary>How many rounds it takes for everyone to meet everyone.</summary>
    public static int RoundsToMeetAll(int players) => players % 2 == 0 ? players - 1 : players;

    /// <summary>How many rounds a field that stays as it is will play.</summary>
    public static int Planned(int players, int? asked, TableSize size)
    {
        if (size.HasHeats)
        {
            return asked ?? Math.Clamp(players - 1, FewestHeatsUnasked, MostRoundsUnasked);
        }
        return Math.Min(asked ?? MostRoundsUnasked, RoundsToMeetAll(Math.Max(2, players)));
    }

    /// <summary>Gives the next round's games and byes, or nothing if no more can be played.</summary>
    /// <param name="asked">How many rounds the organiser asked for.</param>
    public static List<Pairing> Next(List<Contestant> bestFirst, List<Pairing> history, int? asked, TableSize size)
    {
        var round = history.Count == 0 ? 1 : history.Max(pairing => pairing.Round) + 1;
        var limit = size.HasHeats ? Planned(bestFirst.Count, asked, size) : asked ?? MostRoundsUnasked;
        if (round > limit || bestFirst.Count < size.Min)
        {
            return [];
        }
        if (size.HasHeats)
        {
            var heats = Heats.Deal(bestFirst.ConvertAll(player => player.Id), size);
            return [.. heats.Select((heat, number) => Pairing.Of(round, number, RotatedFor(round, heat)))];
        }

        var field = new Field(bestFirst, history);
        var allCanMeet = limit >= RoundsToMeetAll(bestFirst.Count);
        var pairs = allCanMeet ? ByCircle(field, round) : null;
        pairs ??= ByScore(field);
        List<Pairing> pairings =
        [
            .. pairs.Select((pair, number) => Pairing.Of(round, number, pair.Select(field.IdOf))),
        ];
        if (pairs.Count > 0 && field.ByeAmong(pairs) is { } bye)
        {
            // Where everyone has the same opponents, nobody needs making up for.
            pairings.Add(Pairing.Bye(round, pairs.Count, field.IdOf(bye), allCanMeet ? 0 : Pairing.WinPoints));
        }
        return pairings;
    }

    // In a game with turns the first seat starts.
    static IEnumerable<string> RotatedFor(int round, List<string> heat) =>
        heat.Skip((round - 1) % heat.Count).Concat(heat).Take(heat.Count);

    /// <summary>
    /// The circle method: one player stands aside, and the others pair off across the circle, which turns by one each
    /// round. Null if people have come or gone, so that it would repeat something.
    /// </summary>
    static List<int[]>? ByCircle(Field field, int round)
    {
        var inOrder = field.Everyone.OrderBy(field.NumberOf).ToList();
        var length = RoundsToMeetAll(field.Count);
        List<int[]> pairs = [];
        for (var step = 1; step <= length / 2; step++)
        {
            var ahead = inOrder[(round + step) % length];
            var behind = inOrder[(round + length - step) % length];
            pairs.Add(step % 2 == 1 ? [ahead, behind] : [behind, ahead]);
        }
        var alone = inOrder[round % length];
        if (field.Count % 2 == 0)
        {
            pairs.Add(round % 2 == 1 ? [inOrder[^1], alone] : [alone, inOrder[^1]]);
        }
        var repeatsBye = field.Count % 2 == 1 && field.HasHadBye(alone);
        var isFresh = !repeatsBye && pairs.TrueForAll(pair => field.MayMeet(pair[0], pair[1]));
        var isFair = pairs.TrueForAll(pair => field.BalanceOf(pair[0]) < 2 && field.BalanceOf(pair[1]) > -2);
        return isFresh && isFair ? pairs : null;
    }

    /// <summary>As a Swiss does: neighbours in rank who have not met, with a bye for the last who has had none.</summary>
    static List<int[]> ByScore(Field field)
    {
        var partners = field.Count % 2 == 1 ? Match(field, withBye: true) : null;
        if (partners is null || partners.Contains(Matching.Nobody))
        {
            partners = Match(field, withBye: false);
        }
        var firsts = field.Everyone.Where(player => partners[player] > player && partners[player] < field.Count);
        return [.. firsts.Select(player => field.StarterFirst(player, partners[player]))];
    }

    // The bye is one more player, who may meet whoever has had none.
    static int[] Match(Field field, bool withBye)
    {
        var bye = field.Count;
        var partners = Enumerable.Repeat(Matching.Nobody, withBye ? bye + 1 : bye).ToArray();
        if (withBye)
        {
            PairWithFirstOf(bye, field.Everyone.Reverse());
        }
        foreach (var player in field.Everyone.Where(player => partners[player] == Matching.Nobody))
        {
            var below = field.Everyone.Skip(player + 1).ToList();
            var owedTheOtherColour = below.Where(other =>
                field.AreLevel(player, other) && field.WantOppositeColours(player, other)
            );
            PairWithFirstOf(player, owedTheOtherColour.Concat(below));
        }
        new Matching(partners, MayMeet).Complete();
        return partners;

        bool MayMeet(int one, int other) =>
            Math.Max(one, other) == bye ? !field.HasHadBye(Math.Min(one, other)) : field.MayMeet(one, other);

        void PairWithFirstOf(int player, IEnumerable<int> wanted)
        {
            var partner = wanted.FirstOrDefault(
                other => partners[other] == Matching.Nobody && MayMeet(player, other),
                Matching.Nobody
            );
            if (partner != Matching.Nobody)
            {
                partners[player] = partner;
                partners[partner] = player;
            }
        }
    }
}
