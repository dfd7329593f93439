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
internal sealed class TableRoom<TGame>(string id, Scenes<TGame> scenes, Urls urls, Func<Scene<TGame>, Audience, RazorSlice> template)
    : Component<Scene<TGame>?>(Subjects.Game(id), Presence.Subject) where TGame : class, IGame<TGame>
{
    protected override ValueTask<Scene<TGame>?> Read() => scenes.Read(id);

    protected override int AudienceOf(Scene<TGame>? scene, string playerId) => scene is null ? 0 : Audience.Of(scene.Game.Table, playerId).Number;

    protected override RazorSlice Render(Scene<TGame>? scene, int audience) => template(scene!, new(audience));

    protected override byte[] EventFor(Scene<TGame>? scene, int audience) => scene is null ? TableReplies.Gone(urls) : base.EventFor(scene, audience);
}
