using Games.Features.Optional.Tournaments.Rules;

namespace Games.Tests.Features;

public class ArenaPairingTests
{
    const long Now = 100_000;

    [Fact]
    public void Neighbours_in_rank_are_paired_and_whoever_has_started_less_starts()
    {
        List<FreePlayer> free = [new("a", 0, StartBalance: -1), new("b", 0), new("c", 0, StartBalance: 1), new("d", 0)];

        Assert.Equal("ab dc", Text(ArenaPairing.Pairs(free, areOthersPlaying: false, Now)));
    }

    [Fact]
    public void Two_who_have_just_met_swap_partners_with_their_neighbours()
    {
        List<FreePlayer> free = [Met("a", "b"), Met("b", "a"), Met("c", "d"), Met("d", "c")];

        Assert.Equal("ca db", Text(ArenaPairing.Pairs(free, areOthersPlaying: false, Now)));
    }

    [Theory]
    [InlineData(true, 179_000, "")]
    [InlineData(true, 180_000, "ba")]
    [InlineData(false, 0, "ba")]
    public void They_meet_again_only_if_nobody_else_is_to_be_had_soon(bool areOthersPlaying, long waited, string pairs)
    {
        List<FreePlayer> free = [Met("a", "b"), Met("b", "a")];

        Assert.Equal(pairs, Text(ArenaPairing.Pairs(free, areOthersPlaying, now: waited)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(21)]
    public void With_an_odd_number_nobody_waits_twice_running_or_meets_their_last_opponent(int count)
    {
        var random = new Random(count);
        var players = Enumerable.Range(0, count).Select(number => new FreePlayer($"{number}", FreeSince: 0)).ToArray();
        FreePlayer? lastSitter = null;
        for (var round = 1; round <= 200; round++)
        {
            random.Shuffle(players);
            var pairs = ArenaPairing.Pairs([.. players], areOthersPlaying: false, now: round);

            var sitter = players.Except(pairs.SelectMany(pair => pair)).Single();
            Assert.NotEqual(lastSitter?.Id, sitter.Id);
            Assert.DoesNotContain(pairs, pair => pair[0].LastOpponentId == pair[1].Id);
            lastSitter = sitter;
            players =
            [
                sitter,
                .. pairs.SelectMany(pair =>
                    pair.Select((player, seat) => AfterGame(player, pair[1 - seat], seat, round))
                ),
            ];
        }
        Assert.All(players, player => Assert.InRange(player.StartBalance, -4, 4));
    }

    [Theory]
    [InlineData(20, 8, "7 7 6")]
    [InlineData(9, 8, "5 4")]
    [InlineData(16, 8, "8 8")]
    [InlineData(5, 4, "3 2")]
    [InlineData(1, 8, "")]
    public void Heats_are_as_even_as_can_be(int people, int maxSize, string sizes)
    {
        var free = Enumerable.Range(0, people).Select(number => new FreePlayer($"{number}", FreeSince: 0)).ToList();

        var heats = ArenaPairing.Heats(free, maxSize, othersPlaying: 0, Now);

        Assert.Equal(sizes, string.Join(' ', heats.Select(heat => heat.Length)));
    }

    [Theory]
    [InlineData(2, 4, 0)]
    [InlineData(6, 6, 1)]
    public void A_few_wait_for_the_running_heat_unless_they_fill_one(int free, int playing, int heats)
    {
        var waiting = Enumerable.Range(0, free).Select(number => new FreePlayer($"{number}", FreeSince: 0)).ToList();

        Assert.Equal(heats, ArenaPairing.Heats(waiting, maxSize: 8, playing, now: 60_000).Count);
    }

    [Fact]
    public void Four_players_all_meet_in_ten_minutes_however_long_their_games_take()
    {
        for (var seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            var players = "abcd".Select(id => new FreePlayer($"{id}", FreeSince: 0)).ToList();
            for (var now = 0; now < 600_000; now += 1000)
            {
                var free = players.FindAll(player => player.FreeSince <= now);
                foreach (var pair in ArenaPairing.Pairs(free, areOthersPlaying: free.Count < 4, now))
                {
                    var endsAt = now + random.Next(10_000, 170_000);
                    players.RemoveAll(pair.Contains);
                    players.AddRange(
                        pair.Select(
                            (player, seat) =>
                                AfterGame(player, pair[1 - seat], seat, endsAt) with
                                {
                                    OpponentIds = [.. player.OpponentIds, pair[1 - seat].Id],
                                }
                        )
                    );
                }
            }

            Assert.All(players, player =>
            {
                var counts = player.OpponentIds.CountBy(id => id).Select(count => count.Value).ToList();
                Assert.Equal(3, counts.Count);
                Assert.InRange(counts.Max(), 1, player.Games / 2);
            });
        }
    }

    static FreePlayer Met(string id, string opponentId) => new(id, FreeSince: 0, LastOpponentId: opponentId);

    static FreePlayer AfterGame(FreePlayer player, FreePlayer opponent, int seat, long now) =>
        new(player.Id, now, player.Games + 1, opponent.Id, player.StartBalance + (seat == 0 ? 1 : -1));

    static string Text(List<FreePlayer[]> pairs) => string.Join(' ', pairs.Select(pair => pair[0].Id + pair[1].Id));
}
