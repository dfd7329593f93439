using Games.Features.Optional.Tournaments.Rules;

namespace Games.Tests.Features;

public class BracketTests
{
    static readonly TableSize Duel = new(2, 2);

    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    public void Any_field_comes_down_to_one_winner_though_some_leave(int maxSeats)
    {
        var size = new TableSize(2, maxSeats);
        foreach (var count in Enumerable.Range(2, 199).Where(count => count < 40 || count % 16 < 2))
        {
            var random = new Random(count);
            var seeds = Seeds(count);
            var gone = seeds.Where(_ => random.Next(5) == 0).ToHashSet();
            List<Pairing> history = [];
            var bracket = new Bracket(seeds, history, size);
            while (!bracket.IsOver)
            {
                var due = bracket.Due();
                Assert.NotEmpty(due);
                Assert.Distinct(due.SelectMany(pairing => pairing.EntrantIds));
                history.AddRange(
                    due.Select(pairing => pairing.Settled(size, seat => IsGone(seat) ? 9 : random.Next(4), IsGone))
                );
                bracket = new Bracket(seeds, history, size);
            }

            Assert.Single(bracket.Progress(), player => player.Value.Place == 0);
            Assert.Equal(history.Count, bracket.Games.Count());

            bool IsGone(PairedSeat seat) => gone.Contains(seat.EntrantId);
        }
    }

    [Fact]
    public void The_best_seeds_get_the_byes_and_meet_last()
    {
        var ties = new Bracket(Seeds(6), history: [], Duel).Rounds[0];

        Assert.Equal("1 45 2 36", string.Join(' ', ties.Select(tie => string.Concat(tie.EntrantIds))));
    }

    [Theory]
    [InlineData("1", "21", null)]
    [InlineData("1=", null, "1")]
    [InlineData("12", "12", null)]
    [InlineData("12=", "21", null)]
    [InlineData("12=2", null, "2")]
    public void A_tie_is_two_games_with_the_colours_swapped_and_then_deciders(
        string winners,
        string? next,
        string? goesOn
    )
    {
        List<Pairing> history = [];
        foreach (var winner in winners)
        {
            var game = new Bracket(Seeds(2), history, Duel).Due().Single();
            history.Add(game.Corrected(Duel, winner == '=' ? null : $"{winner}"));
        }

        var bracket = new Bracket(Seeds(2), history, Duel);

        Assert.Equal(next, bracket.Due().Select(game => string.Concat(game.EntrantIds)).SingleOrDefault());
        Assert.Equal(goesOn, bracket.Rounds[0][0].GoingOn?.Single());
    }

    [Fact]
    public void The_better_half_of_a_heat_goes_on()
    {
        var size = new TableSize(2, 8);
        var heat = new Bracket(Seeds(5), history: [], size).Due().Single();

        var played = heat.Settled(size, seat => -seat.EntrantId[0], _ => false);

        Assert.Equal(["3", "4", "5"], new Bracket(Seeds(5), [played], size).Due().Single().EntrantIds);
    }

    static List<string> Seeds(int count) => [.. Enumerable.Range(1, count).Select(seed => $"{seed}")];
}
