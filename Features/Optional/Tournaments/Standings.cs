using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;

namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament with all its entrants. Every page, game and export takes their names and ranks from here.</summary>
internal sealed class Standings
{
    readonly Dictionary<string, Entrant> byId;
    readonly Dictionary<string, Entrant> byPlayerId;
    readonly Dictionary<int, Entrant> byNumber;
    readonly Dictionary<string, int> ranks;
    readonly ILookup<string, Pairing> pairingsByEntrant;
    readonly Dictionary<string, (int Round, int Place)> progress = [];

    /// <param name="entrants">In an arena's order.</param>
    Standings(Tournament tournament, GameDescriptor game, List<Entrant> entrants, List<Pairing> pairings)
    {
        Tournament = tournament;
        Game = game;
        Pairings = pairings;
        Names = new EntrantNames(entrants);
        byId = entrants.ToDictionary(entrant => entrant.Id);
        byPlayerId = entrants.ToDictionary(entrant => entrant.PlayerId);
        byNumber = entrants.ToDictionary(entrant => entrant.Number);
        pairingsByEntrant = pairings
            .SelectMany(pairing => pairing.EntrantIds, (pairing, id) => (pairing, id))
            .ToLookup(seat => seat.id, seat => seat.pairing);
        if (tournament.Format == Format.Knockout)
        {
            Seeds =
            [
                .. entrants
                    .Where(entrant => entrant.Seed is not null)
                    .OrderBy(entrant => entrant.Seed)
                    .Select(entrant => entrant.Id),
            ];
            Bracket = new Bracket(Seeds, pairings, Size, tournament.ClosedRound);
            progress = Bracket.Progress();
        }
        All =
            tournament.Format == Format.Arena
                ? entrants
                :
                [
                    .. entrants
                        .OrderByDescending(MeritOf)
                        .ThenBy(entrant => entrant.Seed)
                        .ThenBy(entrant => entrant.Number),
                ];
        Rows = All.FindAll(entrant => entrant.IsInStandings);
        Placed = All.FindAll(entrant => entrant.HasPlace);
        ranks = Placed.Index().ToDictionary(row => row.Item.Id, row => row.Index + 1);
    }

    public Tournament Tournament { get; }
    public GameDescriptor Game { get; }
    public EntrantNames Names { get; }
    public TableSize Size => Tournament.SizeIn(Game);

    /// <summary>The best first, with those who were removed or banned.</summary>
    public List<Entrant> All { get; }

    public List<Entrant> Rows { get; }

    /// <summary>The rows of those who have played. They come before all others.</summary>
    public List<Entrant> Placed { get; }

    /// <summary>An arena has none.</summary>
    public List<Pairing> Pairings { get; }

    public List<string> Seeds { get; } = [];

    /// <summary>Null unless it is a knockout.</summary>
    public Bracket? Bracket { get; }

    /// <summary>The latest round that is paired, or 0.</summary>
    public int Round => Pairings.Count == 0 ? 0 : Pairings[^1].Round;

    /// <summary>Null if there is no such tournament, or its game was taken out of the program.</summary>
    public static Standings? Find(IDbConnection db, GameCatalog catalog, string id)
    {
        var tournament = db.FindTournament(id);
        if (tournament is null || catalog.Find(tournament.Kind) is not { } game)
        {
            return null;
        }
        return new Standings(tournament, game, db.Entrants(id), db.Pairings(id));
    }

    public Entrant this[string entrantId] => byId[entrantId];

    public Entrant? EntrantOf(string playerId) => byPlayerId.GetValueOrDefault(playerId);

    public Entrant? WithNumber(int number) => byNumber.GetValueOrDefault(number);

    public string NameOf(Entrant entrant) => Names.Of(entrant);

    public Text MarkedNameOf(Entrant entrant) => entrant.Player.Named(NameOf(entrant)).MarkedName;

    /// <summary>The rank of an entrant who has a place.</summary>
    public int RankOf(Entrant entrant) => ranks[entrant.Id];

    public IEnumerable<Pairing> PairingsOf(Entrant entrant) => pairingsByEntrant[entrant.Id];

    public bool IsKnockedOut(Entrant entrant) => progress.GetValueOrDefault(entrant.Id).Place > 0;

    /// <summary>The points of everyone whom an entrant has been paired with, which break ties in rounds.</summary>
    public int OpponentsPointsOf(Entrant entrant) => PointsOfOpponents(entrant, (_, _) => true);

    // Whoever has not played comes last. Then a knockout goes by how far one came, and rounds by points.
    (bool, int, int, int, int) MeritOf(Entrant entrant)
    {
        if (Bracket is not null)
        {
            var (round, place) = progress.GetValueOrDefault(entrant.Id);
            return (entrant.Games > 0, round, -place, entrant.Points, 0);
        }
        var ofBeaten = PointsOfOpponents(entrant, (own, other) => own.Place < other.Place);
        return (entrant.Games > 0, entrant.Points, OpponentsPointsOf(entrant), ofBeaten, entrant.Wins);
    }

    int PointsOfOpponents(Entrant entrant, Func<PairedSeat, PairedSeat, bool> counts)
    {
        var points =
            from pairing in PairingsOf(entrant)
            where pairing.IsDone
            from other in pairing.Seats
            where other.EntrantId != entrant.Id && counts(pairing.SeatOf(entrant.Id)!, other)
            select byId[other.EntrantId].Points;
        return points.Sum();
    }
}
