using Games.Features.Optional.Tournaments.Rules;
using Games.Turns;

namespace Games.Features.Optional.Tournaments;

/// <summary>Rough guesses at how long a tournament takes, for an organiser who has an evening to fill.</summary>
internal static class Estimates
{
    const int HeatMinutes = 2;

    public static int Minutes(Format format, int players, int? askedRounds, TableSize size, string clock)
    {
        var gamesInARow = format switch
        {
            Format.Knockout when size.HasHeats => Bracket.RoundsFor(players),
            // A tie is two games, and in about half of all rounds one needs a decider.
            Format.Knockout => Bracket.RoundsFor(players) * 2.5,
            _ => RoundPairing.Planned(players, askedRounds, size),
        };
        return 5 * (int)Math.Ceiling(gamesInARow * MinutesOfSlowestGame(clock) / 5);
    }

    // A round lasts as long as its slowest game, in which each player is taken to use half of their time.
    static double MinutesOfSlowestGame(string clock) =>
        TimeControl.Parse(clock) switch
        {
            null => HeatMinutes,
            { IsPerTurn: true, TurnSeconds: var seconds } => seconds / 5.0,
            { EstimatedSeconds: var seconds } => seconds / 60.0,
        };
}
