namespace Games.Features.Optional.Tournaments;

/// <summary>Deletes the tournaments that nobody has started in a week.</summary>
internal sealed class TournamentSweep(Database database, TimeProvider clock, ILogger<TournamentSweep> log)
    : PeriodicJob(TimeSpan.FromHours(1), clock, log)
{
    static readonly TimeSpan Grace = TimeSpan.FromDays(7);

    protected override Task Run() =>
        database.Write(db => db.DeleteTournamentsNeverStarted(before: Clock.Now() - (long)Grace.TotalMilliseconds));
}
