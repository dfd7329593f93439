namespace Games.Ratings;

/// <summary>
/// A Glicko-2 rating. The steps and their letters are those of Glickman's "Example of the Glicko-2 system".
/// </summary>
internal readonly record struct Rating(double Points, double Deviation, double Volatility)
{
    const double Tau = 0.75;
    const double MinDeviation = 45;
    const double ProvisionalFrom = 110;

    // lichess's rate, as projects that reproduce its ratings give it.
    const double PeriodsADay = 0.21436;
    const double Scale = 173.7178;
    const double Day = 24 * 60 * 60 * 1000;

    public static Rating Start => new(1500, 500, 0.09);

    public bool IsProvisional => Deviation >= ProvisionalFrom;

    public ShownRating ShownRating => new((int)Math.Round(Points), IsProvisional);

    /// <summary>How many milliseconds without a game would make it provisional.</summary>
    public long SettledFor
    {
        get
        {
            if (IsProvisional)
            {
                return 0;
            }

            var periods = (Square(ProvisionalFrom) - Square(Deviation)) / VariancePerPeriod;
            return (long)(periods / PeriodsADay * Day);
        }
    }

    double VariancePerPeriod => Square(Volatility * Scale);

    /// <summary>After some milliseconds without a game, a rating is less certain.</summary>
    public Rating Rested(long idle)
    {
        var periods = Math.Max(0, idle) / Day * PeriodsADay;
        var deviation = Math.Sqrt(Square(Deviation) + periods * VariancePerPeriod);
        return this with { Deviation = Math.Min(Start.Deviation, deviation) };
    }

    /// <param name="games">Each opponent, and the score against them: 1, a half or 0.</param>
    /// <param name="periods">
    /// How many rating periods they span. One game takes none, since <see cref="Rested"/> counts the time.
    /// </param>
    public Rating After((Rating Opponent, double Score)[] games, double tau = Tau, double periods = 0)
    {
        var mu = (Points - 1500) / Scale;
        var phi = Deviation / Scale;
        var information = 0.0;
        var surprise = 0.0;
        foreach (var (opponent, score) in games)
        {
            var g = 1 / Math.Sqrt(1 + 3 * Square(opponent.Deviation / Scale / Math.PI));
            var expected = 1 / (1 + Math.Exp(-g * (mu - (opponent.Points - 1500) / Scale)));
            information += Square(g) * expected * (1 - expected);
            surprise += g * (score - expected);
        }

        var sigma = NextVolatility(phi, v: 1 / information, delta: surprise / information, tau);
        var nextPhi = 1 / Math.Sqrt(1 / (Square(phi) + periods * Square(sigma)) + information);
        var points = Points + Scale * Square(nextPhi) * surprise;
        var deviation = Math.Clamp(Scale * nextPhi, MinDeviation, Start.Deviation);
        return new Rating(points, deviation, sigma);
    }

    static double Square(double value) => value * value;

    // The root of the paper's f, by halving an interval that holds it.
    double NextVolatility(double phi, double v, double delta, double tau)
    {
        var a = Math.Log(Square(Volatility));
        var spread = Square(phi) + v;
        var step = F(a) > 0 ? tau : -tau;

        var near = a;
        var far = a;
        while (IsBeforeRoot(far))
        {
            near = far;
            far += step;
        }
        while (Math.Abs(far - near) > 1e-9)
        {
            var middle = (near + far) / 2;
            if (IsBeforeRoot(middle))
            {
                near = middle;
            }
            else
            {
                far = middle;
            }
        }
        return Math.Exp(near / 2);

        bool IsBeforeRoot(double x) => F(x) * step > 0;

        double F(double x)
        {
            var variance = Math.Exp(x);
            var pull = variance * (Square(delta) - spread - variance) / (2 * Square(spread + variance));
            return pull - (x - a) / Square(tau);
        }
    }
}
