using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Ratings;
using Games.Turns;
using Games.Turns.Live;
using static Games.Features.Optional.Tournaments.TournamentRefusals;

namespace Games.Features.Optional.Tournaments;

/// <summary>What an organiser does to their tournament. Each is one transaction, with its checks inside.</summary>
internal sealed class OrganiserActions(
    TournamentStore tournaments,
    TournamentGames tournamentGames,
    PlayerGames games,
    GameCatalog catalog,
    Timekeeper timekeeper,
    ChangeNotifier notifier
)
{
    public async Task<Refusal?> Start(string id, string organiserId)
    {
        var now = await timekeeper.Now();
        var refusal = await ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            if (tournament.Status != Status.Waiting)
            {
                return tournament.Status == Status.Finished ? IsOver : HasStarted.AsRepeat();
            }
            var willing = db.Entrants(id).FindAll(entrant => entrant.WantsGames);
            var needed = catalog.Of(tournament.Kind).MinSeats;
            if (tournament.Format != Format.Arena && willing.Count < needed)
            {
                return TooFew(needed);
            }
            if (tournament.Format == Format.Knockout)
            {
                Seed(db, tournament, willing);
            }
            db.StartTournament(
                id,
                endsAt: tournament.Format == Format.Arena ? now + tournament.Minutes * 60_000L : null
            );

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
            await tournamentGames.EndGameOf(entrantId);
        }

        return refusal;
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

            var before = new EntrantNames(db.Entrants(id));
            db.UpdateEntrant(entrant with { Alias = name });
            var entrants = db.Entrants(id);
            var after = new EntrantNames(entrants);
            // A namesake may gain or lose a number by this.
            var renamed = entrants.Where(row => row.IsInStandings && after.Of(row) != before.Of(row));
            gameIds = [.. renamed.SelectMany(row => db.SetNameInGames(row.Id, after.SeatOf(row)))];
            return null;
        });

        await games.Reload(gameIds);
        return refusal;
    }

    /// <summary>Undoes a removal. A game that they lost by it stays lost.</summary>
    public Task<Refusal?> Restore(string id, string organiserId, string entrantId) =>
        ChangeEntrant(id, organiserId, entrantId, (db, entrant) =>
        {
            if (entrant.Removed && db.CountEntrants(id).Count >= Tournament.MaxEntrants)
            {
                return IsFull;
            }
            db.UpdateEntrant(entrant with { Removed = false });
            return null;
        });

    public Task<Refusal?> HandOver(string id, string organiserId, string entrantId) =>
        ChangeEntrant(id, organiserId, entrantId, (db, entrant) =>
        {
            // A guest who has logged in to an account that had entered too is nobody's any more.
            var isPerson =
                entrant.Kind is PlayerKind.Guest or PlayerKind.Account
                && db.FindPerson(entrant.PlayerId)?.Id == entrant.PlayerId;
            if (!entrant.IsInStandings || !isPerson)
            {
                return CannotOrganise;
            }
            db.SetOrganiser(id, entrant.PlayerId);
            return null;
        });

    /// <summary>Cuts the present round short. The director then calls its games off, and pairs the next.</summary>
    /// <param name="round">The round that is meant, which makes a repeat harmless.</param>
    public Task<Refusal?> CloseRound(string id, string organiserId, int? round) =>
        ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            if (tournament.Format == Format.Arena)
            {
                return HasNoRounds;
            }
            if (tournament.Status != Status.Playing)
            {
                return tournament.Status == Status.Waiting ? NotStarted : IsOver;
            }
            var present = db.Pairings(id).LastOrDefault()?.Round ?? 0;
            if (round is not null && round != present)
            {
                return RoundIsOver.AsRepeat();
            }
            // A tie with someone who has gone needs its next game, for them to lose.
            var standings = Standings.Find(db, catalog, id)!;
            var due = standings.Bracket?.Due() ?? [];
            foreach (
                var pairing in due.Where(pairing =>
                    pairing.Round == present && pairing.EntrantIds.Any(entrantId => !standings[entrantId].WantsGames)
                )
            )
            {
                db.SavePairing(id, pairing);
            }
            db.CloseRound(id, present);
            return null;
        });

    /// <summary>Sets the result of a game in the standings. The game's own record and ratings stay as they are.</summary>
    /// <param name="game">The game's id, or for one that was never made, its pairing's key.</param>
    /// <param name="winnerId">Null for a draw.</param>
    public Task<Refusal?> Correct(string id, string organiserId, string game, string? winnerId) =>
        ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            if (tournament.Format == Format.Arena)
            {
                return HasNoRounds;
            }
            var standings = Standings.Find(db, catalog, id)!;
            var pairing = standings.Pairings.Find(pairing =>
                !pairing.IsBye && (pairing.GameId == game || pairing.Key == game)
            );
            if (pairing is null)
            {
                return UnknownPairing;
            }
            if (winnerId is not null && pairing.SeatOf(winnerId) is null)
            {
                return NotInThatGame;
            }
            var corrected = pairing.Corrected(standings.Size, winnerId);
            if (standings.Bracket is not null && RedrawBracket(db, standings, corrected) is { } refusal)
            {
                return refusal;
            }
            db.SavePairing(id, corrected);
            return null;
        });

    // Games that no longer follow from the results are dropped, unless they have been played.
    static Refusal? RedrawBracket(IDbConnection db, Standings standings, Pairing corrected)
    {
        var tournament = standings.Tournament;
        var history = standings.Pairings.ConvertAll(pairing => pairing.Key == corrected.Key ? corrected : pairing);
        var bracket = new Bracket(standings.Seeds, history, standings.Size, tournament.ClosedRound);
        var dropped = history.Except(bracket.Games).ToList();
        if (dropped.Exists(pairing => pairing.IsDone))
        {
            return LaterGamesArePlayed;
        }
        if (tournament.Status == Status.Finished && standings.Bracket!.IsOver && !bracket.IsOver)
        {
            return NeedsAnotherGame;
        }
        dropped.ForEach(pairing => db.DeletePairing(tournament.Id, pairing));
        return null;
    }

    // Those with a rating come first, and then the others in the order of joining.
    static void Seed(IDbConnection db, Tournament tournament, List<Entrant> entrants)
    {
        var strongestFirst = entrants
            .OrderByDescending(entrant => db.FindRating(entrant.PlayerId, tournament.Kind)?.Points)
            .ThenBy(entrant => entrant.Number);
        foreach (var (seed, entrant) in strongestFirst.Index())
        {
            db.UpdateEntrant(entrant with { Seed = seed });
        }
    }

    // Final standings stay as they are.
    async Task<Refusal?> ChangeEntrant(
        string id,
        string organiserId,
        string entrantId,
        Func<IDbConnection, Entrant, Refusal?> change
    )
    {
        Entrant? entrant = null;
        var refusal = await ChangeAsOrganiser(id, organiserId, (db, tournament) =>
        {
            entrant = db.FindEntrant(entrantId);
            if (entrant?.TournamentId != id)
            {
                return UnknownEntrant;
            }
            return tournament.Status == Status.Finished ? IsOver : change(db, entrant);
        });
        if (refusal is null)
        {
            notifier.Notify(Tournament.SubjectOfPlayer(entrant!.PlayerId));
        }
        return refusal;
    }

    Task<Refusal?> ChangeAsOrganiser(string id, string playerId, Func<IDbConnection, Tournament, Refusal?> change) =>
        tournaments.Change(id, (db, tournament) =>
            tournament.OrganiserId == playerId ? change(db, tournament) : NotOrganiser
        );
}
