using System.Data;

namespace Games.Tables;

/// <summary>
/// Says who is in a game that will not wait for them: one with a clock of minutes, or one in real time. Quick match, tournaments
/// and invitations put no such player in a second game.
/// </summary>
internal sealed class BusyPlayers(
    IReadOnlySet<string> realTimeKinds,
    IEnumerable<IElimination> eliminations,
    IPresence presence,
    TimeProvider clock
)
{
    // A real-time game is stored more often than this, even in its countdown. One that is not stands still until a
    // player opens it, and so does one that was last stored before a restart.
    const int StandsStillAfterMs = 12_000;

    public static readonly Refusal YouAreBusy = Refusal.NotNow(
        T("You are in the middle of another game. Finish that one first.")
    );

    public static readonly Refusal HostIsBusy = Refusal.NotNow(
        T("The other player is in the middle of another game. This one waits for you, so try again when that is over.")
    );

    readonly long startedAt = clock.Now();

    /// <summary>A bot's account is never busy, since a program can play many games at once.</summary>
    /// <param name="exceptGameId">A game that is not to count.</param>
    public bool IsBusy(IDbConnection db, string playerId, string? exceptGameId = null)
    {
        var games = db.BegunGamesOfPerson(playerId);
        var live = games.FindAll(game => game.Id != exceptGameId && IsLive(game, playerId));
        return live.Exists(game => !eliminations.Any(rule => rule.IsOut(db, game.Id, playerId)));
    }

    /// <summary>Whether a game at this table keeps its players busy while it runs.</summary>
    public bool KeepsBusy(Table table) => table.Terms.HasLiveClock || realTimeKinds.Contains(table.Kind);

    bool IsLive(BegunGameRow game, string playerId)
    {
        if (!realTimeKinds.Contains(game.Kind))
        {
            return new Terms(game.Clock).HasLiveClock;
        }

        var isMoving = game.ChangedAt >= startedAt && clock.Now() - game.ChangedAt < StandsStillAfterMs;
        return isMoving || presence.IsOnPage(playerId, game.Id);
    }
}
