using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Games.Db;
using Games.Features.GamePages;
using Games.Features.Layout;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Tournaments;

/// <summary>A tournament as JSON for scripts, and its standings for spreadsheets.</summary>
internal static partial class TournamentExport
{
    public static async Task<Results<Ok<ExportedTournament>, Problem>> Show(
        string id,
        Visitor visitor,
        Database database,
        Urls urls
    )
    {
        var (standings, seats) = await database.Read(db => (db.FindStandings(id), db.EntrantSeatsIn(id)));
        if (standings is null)
        {
            return TournamentStore.Unknown.ToProblem();
        }
        return TypedResults.Ok(Of(standings, seats, urls) with { You = PartOf(visitor.Id, standings, urls) });
    }

    public static async Task<Results<FileContentHttpResult, Problem>> ShowCsv(string id, TournamentStore tournaments)
    {
        var standings = await tournaments.Find(id);
        if (standings is null)
        {
            return TournamentStore.Unknown.ToProblem();
        }

        // Without the byte order mark, Excel takes the accents for another encoding's.
        var csv = new StringBuilder("\uFEFFRank,Name,Points,Wins,Games,Results\r\n");
        foreach (var (index, row) in standings.Rows.Index())
        {
            csv.Append(
                CultureInfo.InvariantCulture,
                $"{index + 1},{AsText(row.Player.Name)},{row.Points},{row.Wins},{row.Games},{row.Results}\r\n"
            );
        }
        return TypedResults.Bytes(
            Encoding.UTF8.GetBytes(csv.ToString()),
            "text/csv; charset=utf-8",
            $"standings-{id}.csv"
        );
    }

    static ExportedTournament Of(Standings standings, List<EntrantSeatRow> seats, Urls urls)
    {
        var tournament = standings.Tournament;
        var rows = standings.Rows.Select(
            (row, index) =>
                new ExportedEntrant(row.Id, row.Player.Name, index + 1, row.Points, row.Games, row.Wins, row.Paused)
        );
        var names = standings.All.ToDictionary(entrant => entrant.Id, entrant => entrant.Player.Name);
        var games = seats
            .GroupBy(seat => seat.GameId)
            .Select(game => new ExportedPairing(
                urls.Game(tournament.Kind, game.Key),
                game.First().Status,
                game.Select(seat => names[seat.EntrantId]),
                game.First().Points is null ? null : game.Select(seat => seat.Points ?? 0)
            ));
        return new ExportedTournament(
            tournament.Id,
            tournament.Name,
            tournament.Kind,
            tournament.Status.Word(),
            [.. rows],
            [.. games]
        );
    }

    static ExportedPart PartOf(string playerId, Standings standings, Urls urls)
    {
        var own = standings.EntrantOf(playerId);
        var game = own?.GameId is { } gameId ? urls.Game(standings.Tournament.Kind, gameId) : null;
        return new ExportedPart(own?.Id, game);
    }

    // A spreadsheet shows a cell that starts with an apostrophe as it is, where it would run one that starts with a sign.
    static string AsText(string name)
    {
        var harmless = FormulaStart().Replace(name, "'");
        return $"\"{harmless.Replace("\"", "\"\"")}\"";
    }

    // In some countries a spreadsheet starts a new cell at each semicolon, quoted or not.
    [GeneratedRegex("""(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}

internal sealed record ExportedTournament(
    string Id,
    string Name,
    string Game,
    string Status,
    ExportedEntrant[] Standings,
    ExportedPairing[] Games
)
{
    public ExportedPart? You { get; init; }
}

internal sealed record ExportedEntrant(string Id, string Name, int Rank, int Points, int Games, int Wins, bool Paused);

/// <param name="Points">Null while the game runs, and for one that ended too late to count.</param>
internal sealed record ExportedPairing(
    string Url,
    string Status,
    IEnumerable<string> Players,
    IEnumerable<int>? Points
);

/// <param name="Id">The caller's id in the standings.</param>
/// <param name="Game">Their unfinished game.</param>
internal sealed record ExportedPart(string? Id, string? Game);
