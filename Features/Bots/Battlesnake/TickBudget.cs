namespace Games.Features.Bots.Battlesnake;

/// <summary>How long the bot may think. A board must reach us, and its turn the server, within the same tick.</summary>
internal sealed class TickBudget(GameClient game)
{
    // This covers our own work, and some jitter.
    const int MarginMs = 15;
    const int MinBudgetMs = 20;
    const int Samples = 5;

    readonly Queue<int> roundTripsMs = [];
    volatile int roundTripMs;
    bool hasWarned;

    public async Task MeasureFirst()
    {
        for (var sample = 0; sample < Samples; sample++)
        {
            await Measure();
        }
    }

    public async Task KeepMeasuring(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            await Task.Delay(1000, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Measure();
        }
    }

    /// <summary>
    /// In milliseconds. It says once if that is too little, and then gives the least that a bot can use.
    /// </summary>
    public int For(int tickMs)
    {
        var leftMs = tickMs - roundTripMs - MarginMs;
        if (leftMs < MinBudgetMs && !hasWarned)
        {
            Console.WriteLine(
                $"The link is too slow for this game's speed: a round trip takes {roundTripMs} ms, and a tick "
                    + $"{tickMs} ms. Turns will come late. Choose a slower game, or run nearer to the server."
            );
            hasWarned = true;
        }
        return Math.Max(leftMs, MinBudgetMs);
    }

    async Task Measure()
    {
        var measured = await game.MeasureRoundTrip();
        if (measured is null)
        {
            return;
        }

        roundTripsMs.Enqueue((int)measured.Value.TotalMilliseconds);
        if (roundTripsMs.Count > Samples)
        {
            roundTripsMs.Dequeue();
        }
        roundTripMs = roundTripsMs.Order().ElementAt(roundTripsMs.Count / 2);
    }
}
