using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Shared.GamePages;

/// <summary>A game as each audience sees it. Once it is deleted, its viewers are sent on.</summary>
internal sealed class GameBroadcast<TGame>(
    string id,
    GamePageReader<TGame> pages,
    Urls urls,
    Func<GamePageState<TGame>, Audience, RazorSlice> template
) : ComponentBroadcast<GamePageState<TGame>?>(Subjects.Game(id), Presence.SubjectOfPage(id), Presence.GraceSubject)
    where TGame : class, IGame<TGame>
{
    Table? lastTable;

    protected override async ValueTask<GamePageState<TGame>?> Read()
    {
        var state = await pages.Read(id);
        if (state is null)
        {
            return null;
        }

        var hasNewSeats = state.Table.Seats != lastTable?.Seats;
        if (hasNewSeats)
        {
            var playerIds = state.Table.Players.Select(player => player.Id).ToList();
            AlsoWatch(playerIds.Select(Presence.SubjectOfPlayer).Append(Subjects.Series(state.Table.SeriesId)));
            ServeFirst(playerIds);
        }

        lastTable = state.Table;
        return state;
    }

    protected override int AudienceOf(GamePageState<TGame>? state, string playerId) =>
        state is null ? 0 : Audience.Of(state.Table, playerId).Number;

    protected override RazorSlice Render(GamePageState<TGame>? state, int audience) =>
        template(state!, new Audience(audience));

    protected override byte[] EventFor(GamePageState<TGame>? state, int audience) =>
        state is null ? DeletedGame.Event(urls, lastTable) : base.EventFor(state, audience);
}
