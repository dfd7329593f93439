using Games.Features.Optional.Tournaments.Rules;

namespace Games.Tests.Features;

public class RoundPairingTests
{
    static readonly TableSize Duel = new(2, 2);

    [Fact]
    public void With_enough_rounds_everyone_meets_everyone_once_with_even_colours()
    {
        foreach (var count in Enumerable.Range(2, 20).Append(50))
        {
            var history = PlayRounds(count, asked: 99, new Random(count));

            var games = history.FindAll(pairing => !pairing.IsBye);
            Assert.Equal(count * (count - 1) / 2, games.Count);
            Assert.Equal(RoundPairing.RoundsToMeetAll(count), history[^1].Round);
            Assert.Equal(count % 2 * count, history.Count(pairing => pairing.IsBye));
            Assert.All(Balances(games), balance => Assert.InRange(balance, -1, 1));
            AssertNothingRepeats(history);
        }
    }

    [Fact]
    public void With_fewer_rounds_everyone_plays_in_each_and_nothing_repeats()
    {
        foreach (var count in Enumerable.Range(11, 190).Where(count => count < 40 || count % 20 < 2))
        {
            var history = PlayRounds(count, asked: null, new Random(count));

            Assert.Equal(9, history[^1].Round);
            Assert.All(history.GroupBy(pairing => pairing.Round), round =>
                Assert.Equal(count, round.Sum(pairing => pairing.Seats.Length))
            );
            Assert.All(Balances(history.FindAll(pairing => !pairing.IsBye)), balance => Assert.InRange(balance, -3, 3));
            AssertNothingRepeats(history);
        }
    }

    [Fact]
    public void Nothing_repeats_among_players_who_come_and_go()
    {
        for (var count = 2; count <= 200; count++)
        {
            var random = new Random(count);

            AssertNothingRepeats(PlayRounds(count, asked: random.Next(1, 12), random, chanceToBeAway: 0.25));
        }
    }

    [Fact]
    public void A_Swiss_round_pairs_equal_scores_and_gives_the_bye_to_the_last()
    {
        List<Contestant> field =
        [
            .. "abcdefghijk".Select((id, at) => new Contestant($"{id}", at, Points: at < 4 ? 2 : 0)),
        ];

        var round = RoundPairing.Next(field, history: [], asked: 3, Duel);

        Assert.Equal("ab cd ef gh ij k", string.Join(' ', round.Select(pairing => string.Concat(pairing.EntrantIds))));
        Assert.Equal(2, round[^1].Seats[0].Points);
    }

    [Fact]
    public void As_many_are_paired_as_a_search_of_every_way_can_pair()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            var count = random.Next(2, 12);
            var pairs =
                from one in Enumerable.Range(0, count)
                from other in Enumerable.Range(0, one)
                select (other, one);
            var allowed = pairs.Where(_ => random.NextDouble() < 0.3).ToHashSet();
            bool MayMeet(int one, int other) => allowed.Contains((Math.Min(one, other), Math.Max(one, other)));
            var partners = Enumerable.Repeat(Matching.Nobody, count).ToArray();

            new Matching(partners, MayMeet).Complete();

            var paired = partners.Index().Where(player => player.Item != Matching.Nobody).ToList();
            Assert.All(paired, player =>
                Assert.True(MayMeet(player.Index, player.Item) && partners[player.Item] == player.Index)
            );
            Assert.Equal(MostPairs([.. Enumerable.Range(0, count)], MayMeet), paired.Count / 2);
        }
    }

    [Fact]
    public void A_round_of_heats_seats_everyone_in_heats_that_differ_by_one_at_most()
    {
        for (var count = 2; count <= 200; count++)
        {
            var field = Enumerable.Range(0, count).Select(number => new Contestant($"{number}", number)).ToList();

            var sizes = RoundPairing
                .Next(field, history: [], asked: null, new TableSize(2, 8))
                .ConvertAll(heat => heat.Seats.Length);

            Assert.Equal(count, sizes.Sum());
            Assert.InRange(sizes.Max(), 2, Math.Min(8, sizes.Min() + 1));
        }
    }

    static List<Pairing> PlayRounds(int count, int? asked, Random random, double chanceToBeAway = 0)
    {
        List<Pairing> history = [];
        var points = new int[count];
        while (true)
        {
            var present = Enumerable.Range(0, count).Where(_ => random.NextDouble() >= chanceToBeAway);
            var field = present.Select(number => new Contestant($"{number}", number, points[number]));
            var round = RoundPairing.Next([.. field.OrderByDescending(player => player.Points)], history, asked, Duel);
            if (round.Count == 0)
            {
                return history;
            }
            var played = round.ConvertAll(pairing =>
                pairing.IsBye ? pairing : pairing.Settled(Duel, _ => random.Next(3), _ => false)
            );
            foreach (var seat in played.SelectMany(pairing => pairing.Seats))
            {
                points[int.Parse(seat.EntrantId, null)] += seat.Points;
            }
            history.AddRange(played);
        }
    }

    static void AssertNothingRepeats(List<Pairing> history)
    {
        Assert.Distinct(history.Select(pairing => string.Join(' ', pairing.EntrantIds.Order())));
        Assert.Distinct(history.SelectMany(pairing => pairing.EntrantIds.Select(id => (pairing.Round, id))));
    }

    static IEnumerable<int> Balances(List<Pairing> games) =>
        games
            .SelectMany(game => game.EntrantIds.Index())
            .GroupBy(seat => seat.Item)
            .Select(seats => seats.Sum(seat => seat.Index == 0 ? 1 : -1));

    static int MostPairs(List<int> players, Func<int, int, bool> mayMeet)
    {
        if (players is not [var first, .. var rest])
        {
            return 0;
        }
        var withFirst = rest.Where(other => mayMeet(first, other))
            .Select(other => 1 + MostPairs([.. rest.Except([other])], mayMeet));
        return withFirst.Append(MostPairs(rest, mayMeet)).Max();
    }
}
