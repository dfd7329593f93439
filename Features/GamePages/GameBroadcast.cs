using Games.Features.Layout;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.GamePages;

/// <summary>A game as each audience sees it. Once it is deleted, its viewers go to the lobby.</summary>
internal sealed class GameBroadcast<TGame>(
    string id,
    GamePageReader<TGame> pages,
    Urls urls,
    Func<GamePageState<TGame>, Audience, RazorSlice> template
) : ComponentBroadcast<GamePageState<TGame>?>(Subjects.Game(id), Presence.Subject)
    where TGame : class, IGame<TGame>
{
    protected override ValueTask<GamePageState<TGame>?> Read() => pages.Read(id);

    protected override int AudienceOf(GamePageState<TGame>? state, string playerId) =>
        state is null ? 0 : Audience.Of(state.Table, playerId).Number;

    protected override RazorSlice Render(GamePageState<TGame>? state, int audience) =>
        template(state!, new Audience(audience));

    protected override byte[] EventFor(GamePageState<TGame>? state, int audience) =>
        state is null ? DeletedGame.Event(urls) : base.EventFor(state, audience);
}
