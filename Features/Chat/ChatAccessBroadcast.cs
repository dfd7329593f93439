using RazorSlices;

namespace Games.Features.Chat;

/// <summary>What one reader may do in a page's chat.</summary>
/// <param name="OwnRoom">The room that their messages go to.</param>
/// <param name="HasOneRoom">The page shows that room alone.</param>
public sealed record ChatAccess(string OwnRoom, bool HasOneRoom);

/// <summary>Tells a page of several rooms which one is its reader's, as that changes.</summary>
internal sealed class ChatAccessBroadcast(ChatScope openedIn) : ComponentBroadcast<ChatScope>(openedIn.ChangesOn)
{
    readonly ChatAccess[] audiences =
    [
        .. from room in openedIn.Rooms
        from hasOneRoom in (bool[])[true, false]
        select new ChatAccess(room.Word(), hasOneRoom),
    ];

    public override (Type, string) Key => (GetType(), openedIn.Path);

    protected override async ValueTask<ChatScope> Read()
    {
        var scope = await openedIn.Reload();
        return scope ?? openedIn;
    }

    protected override int AudienceOf(ChatScope scope, string playerId) =>
        Array.IndexOf(audiences, scope.AccessOf(playerId));

    protected override RazorSlice Render(ChatScope scope, int audience) => ChatAccessMark.Create(audiences[audience]);
}
