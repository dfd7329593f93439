using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

internal sealed record ExportedGameList(List<ExportedListing> Games);

/// <param name="Revision">
/// Rises with each change. Without it, a move and its quick answer could leave the line as it was, and so unsent.
/// </param>
/// <param name="Opponent">The name of the host, or for the host that of the first other player, if there is one.</param>
internal sealed record ExportedListing(
    string Url,
    string Kind,
    string Status,
    bool Invited,
    bool YourTurn,
    long Revision,
    bool Rated,
    string? Clock,
    string? Opponent
)
{
    public static ExportedListing Of(Table table, string playerId, Urls urls) =>
        new(
            urls.Game(table),
            table.Kind,
            table.Status.Word(),
            Invited: table.InvitationOf(playerId) is not null,
            YourTurn: table.Turn is not null && table.Turn == table.SeatOf(playerId),
            table.Revision,
            table.Terms.Rated,
            Clock: table.Terms.Clock == "" ? null : table.Terms.Clock,
            OpponentOf(table, playerId)?.Name
        );

    static Player? OpponentOf(Table table, string playerId)
    {
        var others = table.Players.Where(player => player.Id != playerId).ToList();
        return others.Find(player => player.Id == table.HostId) ?? others.FirstOrDefault();
    }
}

/// <summary>One player's unfinished games and challenges.</summary>
internal sealed class OwnGamesJson(string playerId, TableLookup tables, Urls urls)
    : JsonBroadcast<List<Table>>(Subjects.Player(playerId))
{
    protected override async ValueTask<List<Table>> Read() => await tables.UnfinishedOf(playerId);

    protected override object Describe(List<Table> games, int audience) =>
        new ExportedGameList(games.ConvertAll(table => ExportedListing.Of(table, playerId, urls)));
}

/// <summary>The listed games that anyone can join.</summary>
internal sealed class OpenGamesJson(GameCatalog catalog, LiveGames games, Urls urls)
    : JsonBroadcast<List<Table>>(Subjects.Lobby, Presence.Subject)
{
    const int MaxOfEachKind = 20;

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<List<Table>> Read()
    {
        List<Table> open = [];
        foreach (var game in catalog.All)
        {
            var ofThisKind = await games.Open(game.Kind, MaxOfEachKind);
            open.AddRange(ofThisKind);
        }
        return open;
    }

    protected override object Describe(List<Table> open, int audience) =>
        new ExportedGameList(open.ConvertAll(table => ExportedListing.Of(table, playerId: "", urls)));
}
