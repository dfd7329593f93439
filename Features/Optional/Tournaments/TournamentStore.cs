using System.Data;
using Games.Turns;
using Games.Turns.Live;

namespace Games.Features.Optional.Tournaments;

/// <summary>What organisers and players do to a tournament. Each is one transaction, with its checks inside.</summary>
internal sealed class TournamentStore(
    Database database,
    ChangeNotifier notifier,
    Timekeeper timekeeper,
    SteadyClock clock,
    PlayerGames games,
    GameLifecycles lifecycles
)
{
    const int MaxUnfinished = 10;

    public static readonly Refusal Unknown = new(
        RefusalKind.NotFound,
        "There is no such tournament. The link may be cut short."
    );
    public static readonly Refusal NotOrganiser = new(
        RefusalKind.NotAllowed,
        "Only this tournament's organiser can do that."
    );
    public static readonly Refusal UnknownEntrant = new(
        RefusalKind.BadInput,
        "player must be an id from this tournament's standings."
    );
    static readonly Refusal NotEntered = new(RefusalKind.NotAllowed, "You have not joined this tournament.");
    static readonly Refusal WasRemoved = new(
        RefusalKind.NotAllowed,
        "The organiser has removed you from this tournament."
    );
    static readonly Refusal NeedsAccount = new(
        RefusalKind.NeedsAccount,
        "This tournament is rated, so it needs an account. Log in or register."
    );
    static readonly Refusal NoBots = new(RefusalKind.NotAllowed, "This tournament's organiser has not let bots join.");
    static readonly Refusal NameIsForced = new(
        RefusalKind.NotAllowed,
        "A moderator has given that player their name, so it stays."
    );
    static readonly Refusal IsOver = Refusal.NotNow("This tournament is over.");
    static readonly Refusal HasStarted = Refusal.NotNow("This tournament has already started.");
    static readonly Refusal IsFull = Refusal.NotNow(
        "This tournament is full: it takes 1,000 players. You can watch it."
    );
    static readonly Refusal TooMany = new(
        RefusalKind.OverLimit,
        "You have too many unfinished tournaments. Finish one first."
    );

    /// <summary>Null too for a tournament of a game that was taken out of the program.</summary>
    public async Task<Standings?> Find(string id)
    {
        var standings = await database.Read(db => db.FindStandings(id));
        return standings is not null && lifecycles.Find(standings.Tournament.Kind) is not null ? standings : null;
    }

    /// <summary>Gives its id. A repeat of a request gets the tournament that it made before.</summary>
    public async Task<Outcome<string>> Create(Tournament tournament)
    {
        var outcome = await database.Write<Outcome<string>>(db =>
        {
            if (db.TournamentMadeBy(tournament.OrganiserId, tournament.RequestId) is { } earlierId)
            {
                return earlierId;
            }
            if (db.CountUnfinishedTournaments(tournament.OrganiserId) >= MaxUnfinished)
            {
                return TooMany;
            }
            db.AddTournament(tournament);
            return tournament.Id;
        });
        notifier.Notify(
            tournament.Listed ? Tournament.ListSubject : Tournament.SubjectOfPlayer(tournament.OrganiserId)
        );
        return outcome;
    }

    /// <summary>Why this player cannot join, or null. It changes nothing.</summary>
    public Task<Refusal?> CheckJoin(string id, Player player) =>
        database.Read(db => db.FindTournament(id) is { } tournament ? CheckJoin(db, tournament, player) : Unknown);

    /// <summary>Joining again ends a pause.</summary>
    public async Task<Refusal?> Join(string id, Player player)
    {
        var refusal = await Change(id, (db, tournament) =>
        {
            if (CheckJoin(db, tournament, player) is { } refused)
            {
                return refused;
            }

            var entrant = db.FindEntrantOf(id, player.Id);
            if (entrant is null)
            {
                var number = db.CountEntrants(id).NextNumber;
                db.AddEntrant(
                    new Entrant
                    {
                        Id = Values.NewId(),
                        TournamentId = id,
                        Number = number,
                        PlayerId = player.Id,
                        FreeSince = clock.Now(),
                    }
                );
            }
            else if (entrant.Paused)
            {
                db.UpdateEntrant(entrant with { Paused = false, FreeSince = clock.Now() });
            }
            return null;
        });
        notifier.Notify(Tournament.SubjectOfPlayer(player.Id));
        return refusal;
    }

    public async Task<Refusal?> Pause(string id, string playerId)
    {
        var refusal = await Change(id, (db, tournament) =>
        {
            if (db.FindEntrantOf(id, playerId) is not { Removed: false } entrant)
            {
                return NotEntered;
            }
            if (tournament.Status == Status.Finished)
            {
                return IsOver;
            }
            db.UpdateEntrant(entrant with { Paused = true });
            return null;
        });
        notifier.Notify(Tournament.SubjectOfPlayer(playerId));
        return refusal;
    }

    public async Task<Refusal?> Start(string id, string organiserId)
    {
        var now = await timekeeper.Now();
        var refusal = await ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            if (tournament.Status != Status.Waiting)
            {
                return tournament.Status == Status.Finished ? IsOver : HasStarted.AsRepeat();
            }
            db.StartTournament(id, endsAt: now + tournament.Minutes * 60_000L);

            // Uptime is not recorded while nothing has a deadline, and an outage counts from the last record.
            db.RecordUp(now);
            return null;
        });
        timekeeper.EndIdle();
        notifier.Notify(Tournament.ListSubject);
        return refusal;
    }

    public async Task<Refusal?> Finish(string id, string organiserId)
    {
        var refusal = await ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            if (tournament.Status == Status.Finished)
            {
                return IsOver.AsRepeat();
            }
            db.FinishTournament(id);
            return null;
        });
        notifier.Notify(Tournament.ListSubject);
        return refusal;
    }

    /// <summary>They lose the game that they are in.</summary>
    public async Task<Refusal?> Remove(string id, string organiserId, string entrantId)
    {
        var refusal = await ChangeEntrant(id, organiserId, entrantId, (db, entrant) =>
        {
            db.UpdateEntrant(entrant with { Removed = true });
            return null;
        });

        if (refusal is null)
        {
            await EndGameOf(entrantId);
        }

        return refusal;
    }

    /// <summary>Takes an entrant out of their game, if they are in one.</summary>
    public async Task EndGameOf(string entrantId)
    {
        var seat = await database.Read(db => db.CurrentSeatOf(entrantId));
        if (seat is not null)
        {
            await lifecycles[seat.Kind].Abandon(seat.GameId, seat.PlayerId);
        }
    }

    /// <summary>The new name holds in this tournament and its games, and nowhere else.</summary>
    public async Task<Refusal?> Rename(string id, string organiserId, string entrantId, string name)
    {
        List<string> gameIds = [];
        var refusal = await ChangeEntrant(id, organiserId, entrantId, (db, entrant) =>
        {
            if (entrant.HasForcedName)
            {
                return NameIsForced;
            }

            var before = db.FindStandings(id)!;
            db.UpdateEntrant(entrant with { Alias = name });
            var after = db.FindStandings(id)!;

            // A namesake may gain or lose a number by this.
            var renamed = after.Rows.Where(row => after.NameOf(row) != before.NameOf(row));
            gameIds = [.. renamed.SelectMany(row => db.SetNameInGames(row.Id, after.SeatOf(row)))];
            return null;
        });

        await games.Reload(gameIds);
        return refusal;
    }

    static Refusal? CheckJoin(IDbConnection db, Tournament tournament, Player player)
    {
        if (tournament.Status == Status.Finished)
        {
            return IsOver;
        }
        var entrant = db.FindEntrantOf(tournament.Id, player.Id);
        if (entrant is { Removed: true })
        {
            return WasRemoved;
        }
        if (player.IsBotAccount && !tournament.TakesBots)
        {
            return NoBots;
        }

        if (tournament.Rated && !player.HasAccount)
        {
            return NeedsAccount;
        }
        var isFull = entrant is null && db.CountEntrants(tournament.Id).Count >= Tournament.MaxEntrants;
        return isFull ? IsFull : null;
    }

    // Final standings stay as they are.
    Task<Refusal?> ChangeEntrant(
        string id,
        string organiserId,
        string entrantId,
        Func<IDbConnection, Entrant, Refusal?> change
    ) => ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            var entrant = db.FindEntrant(entrantId);
            if (entrant?.TournamentId != id)
            {
                return UnknownEntrant;
            }

            return tournament.Status == Status.Finished ? IsOver : change(db, entrant);
        });

    Task<Refusal?> ChangeAsOrganiser(string id, string playerId, Func<IDbConnection, Tournament, Refusal?> change) =>
        Change(id, (db, tournament) => tournament.OrganiserId == playerId ? change(db, tournament) : NotOrganiser);

    async Task<Refusal?> Change(string id, Func<IDbConnection, Tournament, Refusal?> change)
    {
        var refusal = await database.Write(db =>
            db.FindTournament(id) is { } tournament ? change(db, tournament) : Unknown
        );
        if (refusal is null)
        {
            notifier.Notify(Tournament.SubjectOf(id));
        }
        return refusal;
    }
}
