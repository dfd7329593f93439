using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using static Games.Features.Optional.Tournaments.TournamentRefusals;

namespace Games.Features.Optional.Tournaments;

/// <summary>Makes and finds tournaments, and takes what players do to one. Each is one transaction, with its checks inside.</summary>
internal sealed class TournamentStore(
    Database database,
    ChangeNotifier notifier,
    GameCatalog catalog,
    SteadyClock clock
)
{
    const int MaxUnfinished = 10;

    public Task<Standings?> Find(string id) => database.Read(db => Standings.Find(db, catalog, id));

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
        if (entrant?.Seed is null && tournament is { Format: Format.Knockout, Status: Status.Playing })
        {
            return BracketIsDrawn;
        }
        var isFull = entrant is null && db.CountEntrants(tournament.Id).Count >= Tournament.MaxEntrants;
        return isFull ? IsFull : null;
    }

    /// <summary>Runs a change in one transaction, and tells the tournament's pages unless it is refused.</summary>
    public async Task<Refusal?> Change(string id, Func<IDbConnection, Tournament, Refusal?> change)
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
