using System.Data;
using Games.Features.Optional.Tournaments.Rules;

namespace Games.Features.Optional.Tournaments;

/// <summary>Seats a tournament's players at games, whatever its format.</summary>
internal sealed class TournamentGames(
    GameLifecycles lifecycles,
    BusyPlayers busyPlayers,
    IPresence presence,
    Database database,
    SteadyClock clock
)
{
    /// <summary>A player's move waits behind no more new games than this.</summary>
    public const int GamesAtOnce = 16;

    // Someone who has watched their game end gets this long to see the result, go back to the standings, and pause.
    const int RestMs = 7_000;

    // After a restart, a heat of a round waits this long for one of its players.
    const int WaitForReturnMs = 120_000;

    static readonly TableOptions PlayedToAResult = new()
    {
        AllowsTakebacks = false,
        AllowsAbort = false,
        AllowsRematch = false,
        AllowsAnalysis = false,
        HasFixedSeats = true,
    };

    readonly long startedAt = clock.Now();

    public bool IsResting(Entrant entrant, long now) =>
        now - entrant.FreeSince < RestMs && entrant.LastGameId is { } id && presence.IsOnPage(entrant.PlayerId, id);

    /// <summary>Makes a game, unless one of its players has changed or become busy since they were read.</summary>
    /// <param name="more">What else to check and write in the same transaction.</param>
    /// <param name="previous">The game before in the same tie, whose opening and score carry over.</param>
    public async Task Start(Standings standings, Entrant[] players, Creation more, Table? previous = null)
    {
        var tournament = standings.Tournament;
        var seating = new Seating(players[0].PlayerId, [.. players.Select(SeatOf)])
        {
            Terms = tournament.Terms,
            Options = PlayedToAResult,
            Previous = previous,
        };
        var creation = new Creation(
            Check: db => CheckStillFree(db, tournament, players) ?? more.Check?.Invoke(db),
            AlsoWrite: (db, table) =>
            {
                RecordSeats(db, table, players);
                more.AlsoWrite?.Invoke(db, table);
            }
        );
        await lifecycles[tournament.Kind].Create(seating, creation);

        Seat SeatOf(Entrant player)
        {
            var before = previous?.Seats.FirstOrDefault(seat => seat?.Player.Id == player.PlayerId);
            return standings.Names.SeatOf(player) with { Wins = before?.Wins ?? 0 };
        }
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

    /// <summary>After a restart a real-time game waits for a player to open its page. Here others wait for it to end.</summary>
    public async Task ResumeHeats(Tournament tournament)
    {
        var playing = await database.Read(db => db.PlayingEntrants(tournament.Id, Tournament.MaxEntrants));
        // A round forgets in a restart who was to be taken out of it.
        foreach (var removed in playing.Where(entrant => entrant.Removed))
        {
            await EndGameOf(removed.Id);
        }
        var hasWaitedEnough = tournament.Format != Format.Arena && clock.Now() - startedAt > WaitForReturnMs;
        var awaited = playing.Where(entrant => hasWaitedEnough || presence.IsHere(entrant.PlayerId));
        foreach (var entrant in awaited.DistinctBy(entrant => entrant.GameId))
        {
            await lifecycles[tournament.Kind].Resume(entrant.GameId!, entrant.PlayerId);
        }
    }

    static void RecordSeats(IDbConnection db, Table table, Entrant[] players)
    {
        foreach (var (seat, player) in players.Index())
        {
            var opponent = players[(seat + 1) % players.Length];
            var startBalance = player.StartBalance + (seat == 0 ? 1 : -1);
            db.UpdateEntrant(
                player with
                {
                    GameId = table.Id,
                    LastOpponentId = opponent.Id,
                    StartBalance = startBalance,
                }
            );
            db.SaveEntrantSeat(
                new EntrantSeatRow
                {
                    GameId = table.Id,
                    Seat = seat,
                    EntrantId = player.Id,
                }
            );
        }
    }

    Refusal? CheckStillFree(IDbConnection db, Tournament tournament, Entrant[] players)
    {
        var isRunning = db.FindTournament(tournament.Id)?.Status == Status.Playing;
        var areFree = players.All(player =>
            db.FindEntrant(player.Id) == player && !busyPlayers.IsBusy(db, player.PlayerId)
        );
        return isRunning && areFree ? null : Refusal.WriteConflict;
    }
}
