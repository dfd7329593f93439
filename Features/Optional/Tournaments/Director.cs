using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Turns.Live;

namespace Games.Features.Optional.Tournaments;

/// <summary>
/// Once a second, moves each running tournament on. Every node does this, and the checks inside each transaction let only
/// one of them take a step.
/// </summary>
internal sealed class Director(
    Database database,
    GameCatalog catalog,
    ArenaDirector arenas,
    RoundDirector rounds,
    TournamentGames games,
    Timekeeper timekeeper,
    TimeProvider clock,
    ILogger<Director> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    // A running tournament counts as a deadline.
    protected override bool IsNeeded => !timekeeper.IsIdle;

    protected override async Task Run()
    {
        var now = await timekeeper.Now();
        var running = await database.Read(db => db.RunningTournaments());
        foreach (var tournament in running)
        {
            if (catalog.Find(tournament.Kind) is { } game)
            {
                await Try(() => Direct(tournament, game, now), name: $"Tournament {tournament.Id}");
            }
        }
    }

    async Task Direct(Tournament tournament, GameDescriptor game, long now)
    {
        if (tournament.Format == Format.Arena)
        {
            await arenas.Direct(tournament, game, now);
        }
        else
        {
            await rounds.Direct(tournament.Id, now);
        }
        if (game.IsRealTime)
        {
            await games.ResumeHeats(tournament);
        }
    }
}
