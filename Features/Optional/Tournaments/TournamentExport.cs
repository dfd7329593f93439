using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament as JSON for scripts, and its standings for spreadsheets.</summary>
internal static partial class TournamentExport
{
    public static async Task<Results<Ok<ExportedTournament>, Problem>> Show(
        string id,
        Visitor visitor,
        Database database,
        GameCatalog catalog,
        Urls urls
    )
    {
        var record = await database.Read(db => TournamentRecord.Find(db, catalog, id));
        if (record is null)
        {
            return TournamentRefusals.Unknown.ToProblem();
        }
        return TypedResults.Ok(
            record.ToExported(urls) with
            {
                You = record.PartOf(record.Standings.EntrantOf(visitor.Id), urls),
            }
        );
    }

    public static async Task<Results<FileContentHttpResult, Problem>> ShowCsv(string id, TournamentStore tournaments)
    {
        var standings = await tournaments.Find(id);
        if (standings is null)
        {
            return TournamentRefusals.Unknown.ToProblem();
        }

        // Without the byte order mark, Excel takes the accents for another encoding's.
        var csv = new StringBuilder("\uFEFFRank,Name,Points,Wins,Games,Results\r\n");
        foreach (var (index, row) in standings.Rows.Index())
        {
            csv.Append(
                CultureInfo.InvariantCulture,
                $"{index + 1},{AsText(standings.MarkedNameOf(row).English)},{row.Points},{row.Wins},{row.Games},{row.Results}\r\n"
            );
        }
        return TypedResults.Bytes(
            Encoding.UTF8.GetBytes(csv.ToString()),
            "text/csv; charset=utf-8",
            $"standings-{id}.csv"
        );
    }

    // A spreadsheet shows a cell that starts with an apostrophe as it is, where it would run one that starts with a
    // sign.
    static string AsText(string name)
    {
        var harmless = FormulaStart().Replace(name, "'");
        return $"\"{harmless.Replace("\"", "\"\"")}\"";
    }

    // In some countries a spreadsheet starts a new cell at each semicolon, quoted or not.
    [GeneratedRegex("""(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}

/// <summary>The export again after each batch of changes, with only the running and the latest games.</summary>
internal sealed class TournamentJson(string id, Database database, GameCatalog catalog, Urls urls)
    : JsonBroadcast<TournamentRecord?>(Tournament.SubjectOf(id), Subjects.PlayerNames)
{
    const int FinishedGames = 20;

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(500);

    protected override async ValueTask<TournamentRecord?> Read() =>
        await database.Read(db => TournamentRecord.Find(db, catalog, id, FinishedGames));

    protected override int AudienceOf(TournamentRecord? record, string playerId) =>
        record?.Standings.EntrantOf(playerId)?.Number ?? -1;

    protected override object Describe(TournamentRecord? record, int audience)
    {
        if (record is null)
        {
            return DeletedGame.Json(id);
        }
        return record.ToExported(urls) with { You = record.PartOf(record.Standings.WithNumber(audience), urls) };
    }
}
