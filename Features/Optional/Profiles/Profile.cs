using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Games.Ratings;
using RazorSlices;

namespace Games.Features.Optional.Profiles;

internal sealed record PastGame(Table Table, DateTimeOffset EndedAt, RatingChangeRow? Rating);

/// <summary>How an account has done at one kind of game.</summary>
/// <param name="Points">The rating before the first game in the graph, and after each.</param>
internal sealed record Figures(GameDescriptor Game, ShownRating Rating, Tally Tally, int[] Points)
{
    public Text RatingNote
    {
        get
        {
            if (Points.Length == 0)
            {
                return T("No rated game yet.");
            }
            return Rating.IsProvisional ? T("A rating is provisional (?) until there are enough recent games.") : "";
        }
    }
}

/// <summary>One account's record, as one visitor sees it.</summary>
public sealed class Profile
{
    internal Profile(Player player, string visitorId)
    {
        Player = player;
        VisitorId = visitorId;
    }

    internal Player Player { get; }
    internal string VisitorId { get; }
    internal List<Figures> Figures { get; init; } = [];
    internal int Page { get; init; }
    internal bool HasOlder { get; init; }
    internal List<PastGame> Games { get; init; } = [];
    internal List<(RazorSlice Content, bool IsBeforeGames)> Sections { get; init; } = [];

    /// <summary>An unlisted game, with its chat, is private to its link. Others see only its result.</summary>
    internal bool MayOpen(Table table) => table.Listed || table.SeatOf(VisitorId) is not null;

    internal string UrlOfPage(int page, Urls urls) =>
        page > 1 ? $"{urls.Profile(Player.Name)}?page={page}" : urls.Profile(Player.Name)!;

    /// <summary>The result in a word, and its CSS class.</summary>
    internal (Text Word, string Class) ResultOf(Table table) =>
        table switch
        {
            { Aborted: true } => (T("Aborted"), "aborted"),
            { Seats.Length: 1 } => (T("Solo"), "solo"),
            _ when table.Seats[table.SeatOf(Player.Id)!.Value]!.Place > 1 => (T("Lost"), "lost"),
            { Winner: null } => (T("Draw"), "draw"),
            _ when table.Winner == table.SeatOf(Player.Id) => (T("Won"), "won"),
            _ => (T("Lost"), "lost"),
        };
}
