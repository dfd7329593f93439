using System.Data;
using System.Text.Json.Serialization;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;

namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament with its games, and the form in which scripts read it.</summary>
internal sealed class TournamentRecord(Standings standings, List<EntrantSeatRow> seats)
{
    ExportedTournament? exported;

    public Standings Standings => standings;

    public static TournamentRecord? Find(
        IDbConnection db,
        GameCatalog catalog,
        string id,
        int finishedGames = int.MaxValue
    ) =>
        Standings.Find(db, catalog, id) is { } found
            ? new TournamentRecord(found, db.EntrantSeatsIn(id, finishedGames))
            : null;

    /// <summary>All that is the same for every caller.</summary>
    public ExportedTournament ToExported(Urls urls)
    {
        exported ??= Export(urls);
        return exported;
    }

    /// <param name="own">Null for someone who has not joined.</param>
    public ExportedPart PartOf(Entrant? own, Urls urls)
    {
        var game = own?.GameId is { } gameId ? urls.Game(standings.Tournament.Kind, gameId) : null;
        return new ExportedPart(own?.Id, game);
    }

    ExportedTournament Export(Urls urls)
    {
        var tournament = standings.Tournament;
        var rows = standings.Rows.Select(
            (row, index) =>
                new ExportedEntrant(
                    row.Id,
                    standings.NameOf(row),
                    index + 1,
                    row.Points,
                    row.Games,
                    row.Wins,
                    row.Paused,
                    row.Player.IsBotAccount
                )
        );
        var names = standings.All.ToDictionary(entrant => entrant.Id, standings.NameOf);
        var rounds = standings
            .Pairings.Where(pairing => pairing.GameId is not null)
            .ToDictionary(pairing => pairing.GameId!, pairing => (int?)pairing.Round);
        var games = seats
            .GroupBy(seat => seat.GameId)
            .Select(game => new ExportedPairing(
                urls.Game(tournament.Kind, game.Key),
                game.First().Status,
                [.. game.Select(seat => names[seat.EntrantId])],
                game.First().Points is null ? null : [.. game.Select(seat => seat.Points ?? 0)],
                rounds.GetValueOrDefault(game.Key)
            ));
        return new ExportedTournament(
            tournament.Id,
            tournament.Name,
            tournament.Kind,
            tournament.Status.Word(),
            tournament.Format.Word(),
            [.. rows],
            [.. games]
        );
    }
}

internal sealed record ExportedTournament(
    string Id,
    string Name,
    string Game,
    string Status,
    string Format,
    ExportedEntrant[] Standings,
    ExportedPairing[] Games
)
{
    public ExportedPart? You { get; init; }
}

internal sealed record ExportedEntrant(
    string Id,
    string Name,
    int Rank,
    int Points,
    int Games,
    int Wins,
    bool Paused,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool Bot = false
);

/// <param name="Points">Null while the game runs, and for one that ended too late to count.</param>
/// <param name="Round">Null in an arena.</param>
internal sealed record ExportedPairing(string Url, string Status, string[] Players, int[]? Points, int? Round);

/// <param name="Id">The caller's id in the standings.</param>
/// <param name="Game">Their unfinished game.</param>
internal sealed record ExportedPart(string? Id, string? Game);
