using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Turns.Live;

namespace Games.Features.Optional.Tournaments;

/// <summary>Writes a tournament game's points, and frees its players, in the commit that ends it.</summary>
internal sealed class Scorekeeper(GameCatalog catalog, SteadyClock clock) : IGameListener, IPlayerData, IHasDeadlines
{
    public void GameEnded(IDbConnection db, IGame game, long now)
    {
        var seats = game.Table.Options.HasFixedSeats ? db.EntrantSeatsAt(game.Table.Id) : [];
        foreach (var seat in seats)
        {
            var entrant = db.FindEntrant(seat.EntrantId)!;
            var counts = db.FindTournament(entrant.TournamentId)!.Status == Status.Playing;
            if (counts)
            {
                var score = catalog.Of(game.Table).IsForGroups
                    ? Scoring.InHeat(game, seat.Seat)
                    : Scoring.InDuel(game, seat.Seat, entrant.Streak);
                entrant = entrant.With(score);
                db.SaveEntrantSeat(seat with { Points = score.Points });
            }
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
}
