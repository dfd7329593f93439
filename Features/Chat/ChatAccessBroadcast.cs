using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Chat;

/// <summary>What one reader may do in a page's chat.</summary>
/// <param name="OwnRoom">The room that their messages go to.</param>
/// <param name="HasOneRoom">The page shows that room alone.</param>
public sealed record ChatAccess(string OwnRoom, bool HasOneRoom);

/// <summary>Tells a game's page which room is its reader's, as seats are taken and games start and end.</summary>
internal sealed class ChatAccessBroadcast(Table table, Conversations conversations)
    : ComponentBroadcast<ChatScope>(Subjects.Series(table.SeriesId))
{
    static readonly ChatAccess[] Audiences =
    [
        new("players", HasOneRoom: true),
        new("players", HasOneRoom: false),
        new("spectators", HasOneRoom: false),
    ];

    public override (Type, string) Key => (GetType(), table.Id);

    protected override async ValueTask<ChatScope> Read()
    {
        var scope = await conversations.FindScope(table.Id);
        return scope ?? new ChatScope(table, table);
    }

    protected override int AudienceOf(ChatScope scope, string playerId) =>
        Array.IndexOf(Audiences, scope.AccessOf(playerId));

    protected override RazorSlice Render(ChatScope scope, int audience) => ChatAccessMark.Create(Audiences[audience]);
}
