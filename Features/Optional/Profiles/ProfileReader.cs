using System.Data;
using Games.Features.Auth;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Players;
using Games.Ratings;

namespace Games.Features.Optional.Profiles;

/// <summary>
/// Reads every part of a profile through an index, so that it costs the same however many games there are.
/// </summary>
internal sealed class ProfileReader(
    Database database,
    TableLookup tables,
    GameCatalog catalog,
    IEnumerable<IProfileSection> sections,
    TimeProvider clock
)
{
    const int GamesPerPage = 20;
    const int MaxGraphedGames = 200;

    /// <summary>Null if there is no such account, or it is banned.</summary>
    public Task<Profile?> Read(string name, int page, string visitorId) =>
        database.Read(db =>
        {
            if (db.FindAccount(Names.Key(name)) is not { Banned: false, Player: var player })
            {
                return null;
            }

            // One more than a page shows whether there are older games.
            var games = db.FinishedGamesOf(
                player.Id,
                GamesPerPage + 1,
                skip: (page - 1) * GamesPerPage,
                withHidden: true
            );
            var shown = games.Take(GamesPerPage).Where(row => tables.ToTable(row) is not null);
            return new Profile(player, visitorId)
            {
                Page = page,
                HasOlder = games.Count > GamesPerPage,
                Figures = [.. catalog.Rated.Select(game => ReadFigures(db, game, player))],
                Games = [.. shown.Select(row => ReadGame(db, row, player))],
                Sections = [.. sections.Select(section => (section.Read(db, player), section.IsBeforeGames))],
            };
        });

    Figures ReadFigures(IDbConnection db, GameDescriptor game, Player player) =>
        new(
            game,
            Ledger.RatingOf(db, player.Id, game.Kind, clock.Now()).ShownRating,
            db.TallyOf(player.Id, game.Kind),
            PointsOverTime(db.RatingHistory(player.Id, game.Kind, MaxGraphedGames))
        );

    static int[] PointsOverTime(List<RatingChangeRow> history)
    {
        if (history.Count == 0)
        {
            return [];
        }

        var beforeFirst = history[0].Points - history[0].Change;
        return [beforeFirst, .. history.Select(game => game.Points)];
    }

    static PastGame ReadGame(IDbConnection db, GameRow row, Player player) =>
        new(
            row.ToTable(),
            DateTimeOffset.FromUnixTimeMilliseconds(row.EndedAt ?? 0),
            db.FindRatingChange(row.Id, player.Id)
        );
}
