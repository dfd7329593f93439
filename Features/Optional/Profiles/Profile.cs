using Games.Ratings;
using RazorSlices;

namespace Games.Features.Optional.Profiles;

internal sealed record PastGame(Table Table, DateTimeOffset EndedAt, RatingChangeRow? Rating);

/// <summary>One account's record, as one visitor sees it.</summary>
public sealed class Profile
{
    internal Profile(Player player, string visitorId, ShownRating shownRating, Tally tally)
    {
        Player = player;
        VisitorId = visitorId;
        ShownRating = shownRating;
        Tally = tally;
    }

    internal Player Player { get; }
    internal string VisitorId { get; }
    internal ShownRating ShownRating { get; }
    internal Tally Tally { get; }
    internal int Page { get; init; }
    internal bool HasOlder { get; init; }
    internal List<PastGame> Games { get; init; } = [];
    internal List<(RazorSlice Content, bool IsBeforeGames)> Sections { get; init; } = [];

    /// <summary>The rating before the first game in the graph, and after each.</summary>
    internal int[] Points { get; init; } = [];

    internal string RatingNote
    {
        get
        {
            if (Points.Length == 0)
            {
                return "No rated game yet.";
            }

            return ShownRating.IsProvisional ? "A rating is provisional (?) until there are enough recent games." : "";
        }
    }

    /// <summary>An unlisted game, with its chat, is private to its link. Others see only its result.</summary>
    internal bool MayOpen(Table table) => table.Listed || table.SeatOf(VisitorId) is not null;

    internal string ResultOf(Table table) =>
        table switch
        {
            { Aborted: true } => "Aborted",
            { Seats.Length: 1 } => "Solo",
            { Winner: null } => "Draw",
            _ when table.Winner == table.SeatOf(Player.Id) => "Won",
            _ => "Lost",
        };
}
