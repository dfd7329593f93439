using System.Data;

namespace Games.Features.Optional.Puzzles;

/// <summary>
/// Progress follows its player to an account, and goes with it. That of a visitor without a name is swept.
/// </summary>
internal sealed class PuzzleUpkeep(Database database, TimeProvider clock, ILogger<PuzzleUpkeep> log)
    : PeriodicJob(TimeSpan.FromHours(1), clock, log),
        IPlayerData
{
    const int BatchSize = 500;
    static readonly TimeSpan KeptFor = TimeSpan.FromDays(90);

    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        db.MovePuzzleProgress(guestId, accountId);
        db.DeletePuzzleProgress(guestId);
    }

    public void MoveVisitorToAccount(IDbConnection db, string visitorId, string accountId) =>
        MoveToAccount(db, visitorId, accountId);

    public void Delete(IDbConnection db, string playerId) => db.DeletePuzzleProgress(playerId);

    protected override async Task Run()
    {
        var playedBefore = Clock.Now() - (long)KeptFor.TotalMilliseconds;
        while (true)
        {
            var ids = await database.Read(db => db.NamelessPuzzlePlayers(playedBefore, BatchSize));
            if (ids.Count == 0)
            {
                return;
            }
            await database.Write(db => ids.ForEach(db.DeletePuzzleProgress));
        }
    }
}
