using Games.Features.Chat;
using RazorSlices;

namespace Games.Features.Rooms;

/// <summary>Gives each room of the starter a chat.</summary>
internal static class RoomChat
{
    const string Prefix = "/rooms";

    public static void AddRoomChat(this IServiceCollection services)
    {
        services.AddSingleton<IChatHost, Host>();
        services.AddSingleton<IOnEveryPage, OnRoomPages>();
    }

    public static async Task<RazorSlice> PanelFor(string id, HttpContext http)
    {
        var conversations = http.RequestServices.GetRequiredService<Conversations>();
        var view = await conversations.View(ScopeOf(id), Visitor.Of(http));
        return ChatPanel.Create(view!);
    }

    static ChatScope ScopeOf(string id) => new(id, $"{Prefix}/{id}/chat");

    sealed class Host(Store<Room> store) : IChatHost
    {
        public string RoutePrefix => Prefix;

        public async Task<ChatScope?> Find(string id)
        {
            var room = await store.Find(id);
            return room is null ? null : ScopeOf(id);
        }
    }

    /// <summary>Adds the chat to a room's stream. A live page's id is its path.</summary>
    sealed class OnRoomPages(Conversations conversations) : IOnEveryPage
    {
        public IEnumerable<Broadcast> BroadcastsFor(Visitor visitor, string pageId) =>
            pageId.Split('/') is ["", "rooms", var id] ? conversations.Broadcasts(ScopeOf(id)) : [];
    }
}
