using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Common;

/// <summary>Who is looking at a table: the player in a seat, someone invited to a rematch, or a spectator.</summary>
internal readonly record struct Audience(int Number)
{
    const int Spectators = -1;
    const int Invitees = -2;

    public int? Seat => Number >= 0 ? Number : null;
    public bool IsInvited => Number == Invitees;

    public static Audience Of(Table table, string playerId) =>
        new(table.SeatOf(playerId) ?? (table.InvitationOf(playerId) is null ? Spectators : Invitees));
}

/// <summary>A game as each audience sees it. Once it is deleted, its viewers go to the lobby.</summary>
internal sealed class GameBroadcast<TGame>(string id, GamePageReader<TGame> pages, Urls urls, Func<GamePageState<TGame>, Audience, RazorSlice> template)
    : ComponentBroadcast<GamePageState<TGame>?>(Subjects.Game(id), Presence.Subject) where TGame : class, IGame<TGame>
{
    protected override ValueTask<GamePageState<TGame>?> Read() => pages.Read(id);

    protected override int AudienceOf(GamePageState<TGame>? state, string playerId) => state is null ? 0 : Audience.Of(state.Game.Table, playerId).Number;

    protected override RazorSlice Render(GamePageState<TGame>? state, int audience) => template(state!, new(audience));

    protected override byte[] EventFor(GamePageState<TGame>? state, int audience) => state is null ? TableReplies.Gone(urls) : base.EventFor(state, audience);
}
