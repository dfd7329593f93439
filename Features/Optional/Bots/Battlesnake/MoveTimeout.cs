namespace Games.Features.Optional.Bots.Battlesnake;

/// <summary>How long the bot may think. A board must reach us, and its turn the server, within the same tick.</summary>
internal static class MoveTimeout
{
    // This covers our own work, and some jitter.
    const int MarginMs = 15;
    const int MinMs = 20;

    // This is what Battlesnake's own games allow, and so what bots are written for.
    const int UsualMs = 500;
    const int Samples = 5;

    /// <summary>In milliseconds. If that is too little it says so, and gives the least that a bot can use.</summary>
    public static async Task<int> Measure(GameClient game, int tickMs)
    {
        List<int> roundTripsMs = [];
        for (var sample = 0; sample < Samples; sample++)
        {
            var roundTrip = await game.MeasureRoundTrip();
            roundTripsMs.Add((int)roundTrip.TotalMilliseconds);
        }

        var roundTripMs = roundTripsMs.Order().ElementAt(Samples / 2);
        var leftMs = tickMs - roundTripMs - MarginMs;
        if (leftMs < MinMs)
        {
            Console.WriteLine(
                $"The link is too slow for this game's speed: a round trip takes {roundTripMs} ms, and a tick "
                    + $"{tickMs} ms. Late turns will be dropped. Choose a slower game, or run nearer to the server."
            );
        }

        return Math.Clamp(leftMs, MinMs, UsualMs);
    }
}
