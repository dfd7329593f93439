using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Turns.Live;

namespace Games.Features.Optional.Tournaments;

/// <summary>Writes a tournament game's points, and frees its players, in the commit that ends it.</summary>
internal sealed class Scorekeeper(GameCatalog catalog, SteadyClock clock) : IGameListener, IPlayerData, IHasDeadlines
{
    /// <summary>Stores a pairing's result. Whoever has missed their game is paused, so that nobody waits for them again.</summary>
    public static void Record(IDbConnection db, Tournament tournament, TableSize size, Pairing result)
    {
        var isKnockoutHeat = tournament.Format == Format.Knockout && size.HasHeats;
        var isCutShort = result.Round <= tournament.ClosedRound;
        db.SavePairing(tournament.Id, isKnockoutHeat && isCutShort ? result.WithoutSharedPlaces(size) : result);

        // A knockout's heat is over in seconds, and has dealt with its idle players.
        if (isKnockoutHeat)
        {
            return;
        }
        foreach (var seat in result.Seats.Where(seat => seat.WasAbsent))
        {
            db.UpdateEntrant(db.FindEntrant(seat.EntrantId)! with { Paused = true });
        }
    }

    public void GameEnded(IDbConnection db, IGame game, long now)
    {
        var seats = game.Table.Options.HasFixedSeats ? db.EntrantSeatsAt(game.Table.Id) : [];
        if (seats.Count == 0)
        {
            return;
        }
        var tournament = db.FindTournament(db.TournamentIdOfGame(game.Table.Id)!)!;
        var size = tournament.SizeIn(catalog.Of(game.Table));
        if (tournament is { Status: Status.Playing, Format: Format.Arena })
        {
            ScoreInArena(db, game, seats, size);
        }
        else if (tournament.Status == Status.Playing)
        {
            ScoreInRound(db, tournament, game, seats, size);
        }
        foreach (var seat in seats)
        {
            var entrant = db.FindEntrant(seat.EntrantId)!;
            db.UpdateEntrant(entrant with { GameId = null, LastGameId = game.Table.Id, FreeSince = clock.Now() });
        }
    }

    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        TournamentNames.KeepNumbersOfNamesakes(db, guestId);
        db.MoveTournaments(guestId, accountId);
    }

    public void BeforeRename(IDbConnection db, string guestId)
    {
        TournamentNames.KeepNumbersOfNamesakes(db, guestId);
        db.KeepNameInFinishedTournaments(guestId);
    }

    public void Delete(IDbConnection db, string playerId)
    {
        TournamentNames.KeepNumbersOfNamesakes(db, playerId);
        db.LeaveAllTournaments(playerId);
    }

    public bool HasDeadlines(IDbConnection db) => db.RunningTournaments().Count > 0;

    static void ScoreInArena(IDbConnection db, IGame game, List<EntrantSeatRow> seats, TableSize size)
    {
        foreach (var seat in seats)
        {
            var entrant = db.FindEntrant(seat.EntrantId)!;
            var score = size.HasHeats
                ? Scoring.InHeat(game, seat.Seat)
                : Scoring.InDuel(game, seat.Seat, entrant.Streak);
            db.UpdateEntrant(entrant.With(score));
            db.SaveEntrantSeat(seat with { Points = score.Points });
        }
    }

    static void ScoreInRound(
        IDbConnection db,
        Tournament tournament,
        IGame game,
        List<EntrantSeatRow> seats,
        TableSize size
    )
    {
        var pairing = db.PairingsOf(seats[0].EntrantId).Find(pairing => pairing.GameId == game.Table.Id);
        if (pairing is not { IsDone: false })
        {
            return;
        }
        var numbers = seats.ToDictionary(seat => seat.EntrantId, seat => seat.Seat);
        Record(db, tournament, size, pairing.Settled(size, RankOf, WasAbsent));

        // A game that was called off has no places, and counts as a draw.
        int RankOf(PairedSeat seat) =>
            seat.GameId is null ? int.MaxValue : game.Table.Places?[numbers[seat.EntrantId]] ?? 1;

        bool WasAbsent(PairedSeat seat) => seat.GameId is null || game.WasAbsent(numbers[seat.EntrantId]);
    }
}
