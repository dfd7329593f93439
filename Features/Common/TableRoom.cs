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

/// <summary>A game, with its rematch if there is one, as each audience sees it. Once it is deleted, its viewers go to the lobby.</summary>
internal abstract class TableRoom<TGame>(string id, Store<TGame> store, Urls urls) : Component<(TGame? Game, Table? Next)>(Subjects.Game(id))
    where TGame : class, IGame<TGame>
{
    protected abstract RazorSlice Render(TGame game, Table? next, Audience audience);

    protected override async ValueTask<(TGame? Game, Table? Next)> Read()
    {
        var game = await store.Find(id);
        return (game, await store.NextOf(game));
    }

    protected override int AudienceOf((TGame? Game, Table? Next) state, string playerId) =>
        state.Game is null ? 0 : Audience.Of(state.Game.Table, playerId).Number;

    protected override RazorSlice Render((TGame? Game, Table? Next) state, int audience) => Render(state.Game!, state.Next, new(audience));

    protected override byte[] EventFor((TGame? Game, Table? Next) state, int audience) =>
        state.Game is null ? TableReplies.Gone(urls) : base.EventFor(state, audience);
}
