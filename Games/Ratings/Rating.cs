namespace Games.Ratings;

/// <summary>A rating as it is shown, and what a game did to it.</summary>
internal sealed record Standing(int Points, bool IsProvisional, int? Change = null);

/// <summary>A Glicko-2 rating. The steps and their letters are those of Glickman's "Example of the Glicko-2 system".</summary>
internal readonly record struct Rating(double Points, double Deviation, double Volatility)
{
    public const double Tau = 0.75, MinDeviation = 45, ProvisionalFrom = 110;

    // lichess's rate, as projects that reproduce its ratings give it.
    const double PeriodsADay = 0.21436;
    const double Scale = 173.7178, Day = 24 * 60 * 60 * 1000;

    public static Rating Start => new(1500, 500, 0.09);

    public bool IsProvisional => Deviation >= ProvisionalFrom;

    public Standing Standing => new((int)Math.Round(Points), IsProvisional);

    /// <summary>How many milliseconds without a game would make it provisional.</summary>
    public long SettledFor => IsProvisional ? 0 : (long)((Square(ProvisionalFrom) - Square(Deviation)) / Square(Volatility * Scale) / PeriodsADay * Day);

    /// <summary>After some milliseconds without a game, it is less certain.</summary>
    public Rating Rested(long idle) =>
        this with { Deviation = Math.Min(Start.Deviation, Math.Sqrt(Square(Deviation) + Math.Max(0, idle) / Day * PeriodsADay * Square(Volatility * Scale))) };

    /// <param name="games">Each opponent, and the score against them: 1, a half or 0.</param>
    /// <param name="periods">How many rating periods they span. One game takes none, since <see cref="Rested"/> counts the time.</param>
    public Rating After((Rating Opponent, double Score)[] games, double tau = Tau, double periods = 0)
    {
        var (mu, phi, information, surprise) = ((Points - 1500) / Scale, Deviation / Scale, 0.0, 0.0);
        foreach (var (opponent, score) in games)
        {
            var g = 1 / Math.Sqrt(1 + 3 * Square(opponent.Deviation / Scale / Math.PI));
            var expected = 1 / (1 + Math.Exp(-g * (mu - (opponent.Points - 1500) / Scale)));
            information += Square(g) * expected * (1 - expected);
            surprise += g * (score - expected);
        }

        var sigma = NextVolatility(phi, v: 1 / information, delta: surprise / information, tau);
        var nextPhi = 1 / Math.Sqrt(1 / (Square(phi) + periods * Square(sigma)) + information);
        return new(Points + Scale * Square(nextPhi) * surprise, Math.Clamp(Scale * nextPhi, MinDeviation, Start.Deviation), sigma);
    }

    static double Square(double value) => value * value;

    // The root of the paper's f, by halving an interval that holds it.
    double NextVolatility(double phi, double v, double delta, double tau)
    {
        var (a, spread) = (Math.Log(Square(Volatility)), Square(phi) + v);
        double F(double x) => Math.Exp(x) * (Square(delta) - spread - Math.Exp(x)) / (2 * Square(spread + Math.Exp(x))) - (x - a) / Square(tau);

        var (near, far) = (a, a);
        var step = F(a) > 0 ? tau : -tau;
        while (F(far) * step > 0) (near, far) = (far, far + step);
        while (Math.Abs(far - near) > 1e-9)
        {
            var middle = (near + far) / 2;
            (near, far) = F(middle) * step > 0 ? (middle, far) : (near, middle);
        }
        return Math.Exp(near / 2);
    }
}
