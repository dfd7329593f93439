using System.Data;
using System.Globalization;
using Dapper;

namespace Games.Turns;

/// <summary>A turn-based game to and from its row. The row holds the seed and the log, and the state is replayed.</summary>
internal sealed class TurnStorage(IEnumerable<Rules> allRules) : GameStorage<TurnGame>
{
    const string Insert = """
        insert into turn_games (id, seed, log, version, opening, repeats_opening)
        values (@Id, @Seed, @Log, @Version, @Opening, @RepeatsOpening)
        """;

    const string Update = """
        update turn_games set
          log = @Log, version = @Version, furthest = @Furthest, taken_back = @TakenBack,
          reason = @Reason, awaits_players = @AwaitsPlayers,
          clocks_ms = @ClocksMs, lag_quotas_ms = @LagQuotasMs, offers = @Offers, turn_since = @TurnSince,
          due_at = @DueAt - coalesce(
            (select total_ms from outages where back_at <= @TurnSince order by back_at desc limit 1), 0)
        where id = @Id
        """;

    readonly Dictionary<string, Rules> rulesByKind = allRules.ToDictionary(rules => rules.Kind);

    public override bool Holds(string kind) => rulesByKind.ContainsKey(kind);

    public override TurnGame Read(IDbConnection db, Table table)
    {
        var row = db.QuerySingle<Row>("select * from turn_games where id = @Id", new { table.Id });
        var unplayed = TurnGame.At(table, rulesByKind[table.Kind], (ulong)row.Seed);
        var played = unplayed.Replay(Words(row.Log).Select(ToEntry)).Last();
        var game = played with
        {
            Seats = [.. played.Seats.Select((seat, number) => WithStored(seat, number, row))],
            Opening = [.. Words(row.Opening).Select(word => ToEntry(word).Move!)],
            RepeatsOpening = row.RepeatsOpening,
            Version = row.Version,
            MostMovesPlayed = row.Furthest,
            Reason = row.Reason,
            IsJustTakenBack = row.TakenBack,
            TurnSince = row.TurnSince,
            AwaitsPlayers = row.AwaitsPlayers,
        };
        var outages = game.IsTimed ? db.OutagesSince(game.TurnSince) : [];
        return outages.Aggregate(game, (earlier, outage) => earlier.Resume(outage.LastUp, outage.BackAt));
    }

    public override void Save(IDbConnection db, TurnGame game)
    {
        var row = new Row
        {
            Id = game.Table.Id,
            Seed = (long)game.Seed,
            Log = string.Join(' ', game.Log.Select(ToWord)),
            Opening = string.Join(' ', game.Opening.Select(move => ToWord(new LogEntry(Seat: 0, move)))),
            RepeatsOpening = game.RepeatsOpening,
            Version = game.Version,
            Furthest = game.MostMovesPlayed,
            Reason = game.Reason,
            TakenBack = game.IsJustTakenBack,
            ClocksMs = string.Join(' ', game.Seats.Select(seat => seat.ClockMs)),
            LagQuotasMs = string.Join(' ', game.Seats.Select(seat => seat.LagQuota.Ms)),
            Offers = string.Join(' ', game.Seats.Select(seat => Pack(seat.Offers))),
            TurnSince = game.TurnSince,
            DueAt = game.DueAt,
            AwaitsPlayers = game.AwaitsPlayers,
        };
        // Nearly every save is a move, so the update is tried first.
        var updated = db.Execute(Update, row);
        if (updated == 0)
        {
            db.Execute(Insert, row);
            db.Execute(Update, row);
        }
    }

    public override IEnumerable<string> SubjectsChangedBy(TurnGame game, Table? before)
    {
        var subjects = base.SubjectsChangedBy(game, before);
        return game.Table is { Status: Status.Playing, Listed: true }
            ? subjects.Append(Subjects.ListedMoves)
            : subjects;
    }

    static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    // An escaped move has no space and no exclamation mark.
    static string ToWord(LogEntry entry) =>
        entry.Move switch
        {
            null => $"!{entry.Seat}",
            "" => "!",
            var move => Uri.EscapeDataString(move),
        };

    // Replaying finds out whose move each was.
    static LogEntry ToEntry(string word) =>
        word switch
        {
            ['!', var seat] => new LogEntry(seat - '0', Move: null),
            "!" => new LogEntry(Seat: 0, Move: ""),
            _ => new LogEntry(Seat: 0, Uri.UnescapeDataString(word)),
        };

    static SeatState WithStored(SeatState seat, int number, Row row)
    {
        return seat with
        {
            ClockMs = NumberIn(row.ClocksMs) ?? seat.ClockMs,
            LagQuota = new LagQuota(NumberIn(row.LagQuotasMs) ?? seat.LagQuota.Ms),
            Offers = Unpack((int)(NumberIn(row.Offers) ?? 0)),
        };

        long? NumberIn(string list) =>
            list == "" ? null : long.Parse(Words(list)[number], CultureInfo.InvariantCulture);
    }

    // From the lowest bit: two for the open offers, two for those made, and the rest for the count.
    static int Pack(SeatOffers offers) => (int)offers.Open | ((int)offers.Made << 2) | (offers.Unaccepted << 4);

    static SeatOffers Unpack(int packed) =>
        new(Open: (Offer)(packed & 3), Made: (Offer)((packed >> 2) & 3), Unaccepted: packed >> 4);

    sealed class Row
    {
        public required string Id { get; init; }
        public long Seed { get; init; }
        public required string Log { get; init; }
        public required string Opening { get; init; }
        public bool RepeatsOpening { get; init; }
        public int Version { get; init; }
        public int Furthest { get; init; }
        public string? Reason { get; init; }
        public bool TakenBack { get; init; }
        public required string ClocksMs { get; init; }
        public required string LagQuotasMs { get; init; }
        public required string Offers { get; init; }
        public long TurnSince { get; init; }
        public long? DueAt { get; init; }
        public bool AwaitsPlayers { get; init; }
    }
}
