using System.Diagnostics;
using Games.Features.Optional.Tournaments.Rules;

namespace Games.Benchmarks;

internal static partial class Bench
{
    static partial void AddPairingRun(List<Run> runs) =>
        runs.Add(new Run("Pairing a round", new SwissRounds(), SwissRounds.Measure));
}

/// <summary>Pairs nine rounds of a thousand players, whose results are random.</summary>
internal sealed class SwissRounds() : Contender("1,000 players")
{
    public static Task<Figures> Measure(Contender _)
    {
        var size = new TableSize(2, 2);
        var random = new Random(1);
        List<Pairing> history = [];
        List<double> times = [];
        for (var round = 1; round <= RoundPairing.MostRoundsUnasked; round++)
        {
            var seats = history.SelectMany(pairing => pairing.Seats).ToLookup(seat => seat.EntrantId);
            var field = Enumerable
                .Range(0, 1000)
                .Select(number => new Contestant($"{number}", number, seats[$"{number}"].Sum(seat => seat.Points)));
            var bestFirst = field.OrderByDescending(player => player.Points).ToList();
            var began = Stopwatch.GetTimestamp();
            var paired = RoundPairing.Next(bestFirst, history, asked: null, size);
            times.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
            history.AddRange(paired.Select(pairing => pairing.Settled(size, _ => random.Next(3), _ => false)));
        }
        return Task.FromResult(new Figures { ["ms a round"] = times.Average(), ["ms, slowest round"] = times.Max() });
    }

    public override Task<Server> Start(int rooms) => throw new NotSupportedException();
}
