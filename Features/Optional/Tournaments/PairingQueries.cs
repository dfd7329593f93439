using System.Data;
using Dapper;
using Games.Features.Optional.Tournaments.Rules;

namespace Games.Features.Optional.Tournaments;

/// <summary>The games that the rounds of a tournament call for, and their results.</summary>
internal static class PairingQueries
{
    const string InOrder = "order by p.round, p.number, p.leg, p.seat";

    public static List<Pairing> Pairings(this IDbConnection db, string tournamentId) =>
        ToPairings(
            db.Query<Row>(
                $"select * from pairing_seats p where tournament_id = @tournamentId {InOrder}",
                new { tournamentId }
            )
        );

    public static List<Pairing> PairingsOf(this IDbConnection db, string entrantId)
    {
        const string sql = $"""
            select p.* from pairing_seats own
            join pairing_seats p on p.tournament_id = own.tournament_id
              and p.round = own.round and p.number = own.number and p.leg = own.leg
            where own.entrant_id = @entrantId {InOrder}
            """;
        return ToPairings(db.Query<Row>(sql, new { entrantId }));
    }

    /// <summary>Inserts or updates it. If it has a result, its players' totals and its game's points follow.</summary>
    public static void SavePairing(this IDbConnection db, string tournamentId, Pairing pairing)
    {
        const string save = """
            insert into pairing_seats (
              tournament_id, round, number, leg, seat, entrant_id, paired_at, game_id, place, points, absent, corrected)
            values (
              @TournamentId, @Round, @Number, @Leg, @Seat, @EntrantId, @PairedAt, @GameId, @Place, @Points, @Absent, @Corrected)
            on conflict (tournament_id, round, number, leg, seat) do update set
              game_id = excluded.game_id, place = excluded.place, points = excluded.points,
              absent = excluded.absent, corrected = excluded.corrected
            """;
        var rows = pairing.Seats.Select((seat, number) => ToRow(tournamentId, pairing, seat, number)).ToList();
        db.Execute(save, rows);
        if (!pairing.IsDone)
        {
            return;
        }
        db.Execute(
            "update entrant_seats set points = @Points where game_id = @GameId and entrant_id = @EntrantId",
            rows
        );
        foreach (var id in pairing.EntrantIds)
        {
            db.UpdateEntrant(db.FindEntrant(id)!.Recounted(db.PairingsOf(id)));
        }
    }

    public static void DeletePairing(this IDbConnection db, string tournamentId, Pairing pairing) =>
        db.Execute(
            "delete from pairing_seats where tournament_id = @tournamentId and round = @Round and number = @Number and leg = @Leg",
            new
            {
                tournamentId,
                pairing.Round,
                pairing.Number,
                pairing.Leg,
            }
        );

    static Row ToRow(string tournamentId, Pairing pairing, PairedSeat seat, int number) =>
        new()
        {
            TournamentId = tournamentId,
            Round = pairing.Round,
            Number = pairing.Number,
            Leg = pairing.Leg,
            Seat = number,
            EntrantId = seat.EntrantId,
            PairedAt = pairing.PairedAt,
            GameId = seat.GameId,
            Place = seat.Place,
            Points = seat.Points,
            Absent = seat.WasAbsent,
            Corrected = pairing.IsCorrected,
        };

    static List<Pairing> ToPairings(IEnumerable<Row> rows) =>
        [.. rows.GroupBy(row => (row.Round, row.Number, row.Leg)).Select(seats => ToPairing([.. seats]))];

    static Pairing ToPairing(List<Row> rows)
    {
        var seats = rows.Select(row => new PairedSeat(row.EntrantId, row.Place, row.Points, row.GameId, row.Absent));
        return new Pairing(rows[0].Round, rows[0].Number, rows[0].Leg, [.. seats])
        {
            PairedAt = rows[0].PairedAt,
            IsCorrected = rows[0].Corrected,
        };
    }

    sealed class Row
    {
        public required string TournamentId { get; init; }
        public int Round { get; init; }
        public int Number { get; init; }
        public int Leg { get; init; }
        public int Seat { get; init; }
        public required string EntrantId { get; init; }
        public long PairedAt { get; init; }
        public string? GameId { get; init; }
        public int? Place { get; init; }
        public int Points { get; init; }
        public bool Absent { get; init; }
        public bool Corrected { get; init; }
    }
}
