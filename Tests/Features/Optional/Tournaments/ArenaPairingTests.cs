using Games.Features.Optional.Tournaments.Rules;

namespace Games.Tests.Features;

public class PairingTests
{
    const long Now = 100_000;

    [Fact]
    public void Neighbours_in_rank_are_paired_and_whoever_has_started_less_starts()
    {
        List<FreePlayer> free = [new("a", 0, StartBalance: -1), new("b", 0), new("c", 0, StartBalance: 1), new("d", 0)];

        Assert.Equal("ab dc", Text(Pairing.Pairs(free, areOthersPlaying: false, Now)));
    }

    [Fact]
    public void Two_who_have_just_met_swap_partners_with_their_neighbours()
    {
        List<FreePlayer> free = [Met("a", "b"), Met("b", "a"), Met("c", "d"), Met("d", "c")];

        Assert.Equal("ca db", Text(Pairing.Pairs(free, areOthersPlaying: false, Now)));
    }

    [Theory]
    [InlineData(true, 14_000, "")]
    [InlineData(true, 15_000, "ba")]
    [InlineData(false, 0, "ba")]
    public void They_meet_again_only_if_nobody_else_is_to_be_had_soon(bool areOthersPlaying, long waited, string pairs)
    {
        List<FreePlayer> free = [Met("a", "b"), Met("b", "a")];

        Assert.Equal(pairs, Text(Pairing.Pairs(free, areOthersPlaying, now: waited)));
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
            var pairs = Pairing.Pairs([.. players], areOthersPlaying: false, now: round);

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

        var heats = Pairing.Heats(free, maxSize, areOthersPlaying: false, Now);

        Assert.Equal(sizes, string.Join(' ', heats.Select(heat => heat.Length)));
    }

    static FreePlayer Met(string id, string opponentId) => new(id, FreeSince: 0, LastOpponentId: opponentId);

    static FreePlayer AfterGame(FreePlayer player, FreePlayer opponent, int seat, long now) =>
        new(player.Id, now, player.Games + 1, opponent.Id, player.StartBalance + (seat == 0 ? 1 : -1));

    static string Text(List<FreePlayer[]> pairs) => string.Join(' ', pairs.Select(pair => pair[0].Id + pair[1].Id));
}
