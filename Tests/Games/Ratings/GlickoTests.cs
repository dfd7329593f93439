using Games.Ratings;

namespace Games.Tests.Ratings;

public class GlickoTests
{
    const long Day = 24 * 60 * 60 * 1000;

    // Someone who wins and loses in turn, 500 times.
    static readonly Rating Regular = Enumerable
        .Range(0, 500)
        .Aggregate(Rating.Start, (rating, game) => rating.After([(rating, game % 2)]));

    [Fact]
    public void Glickmans_example_comes_out()
    {
        var before = new Rating(1500, 200, 0.06);

        var after = before.After(
            [(new(1400, 30, 0.06), 1), (new(1550, 100, 0.06), 0), (new(1700, 300, 0.06), 0)],
            tau: 0.5,
            periods: 1
        );

        Assert.Equal(1464.05, after.Points, 0.005);
        Assert.Equal(151.52, after.Deviation, 0.005);
        Assert.InRange(after.Volatility, 0.05999, 0.059999);
    }

    [Fact]
    public void The_deviation_has_a_floor() => Assert.Equal(45, Regular.Deviation);

    [Fact]
    public void The_deviation_grows_with_inactivity_up_to_where_it_began()
    {
        Assert.False(Regular.Rested(Regular.SettledFor - Day).IsProvisional);
        Assert.True(Regular.Rested(Regular.SettledFor + Day).IsProvisional);
        Assert.Equal(500, Regular.Rested(100_000 * Day).Deviation);
    }
}
