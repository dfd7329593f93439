using Games.Chat;

namespace Games.Features.Chat;

/// <summary>A page's whole chat, as one visitor first sees it.</summary>
public sealed class ChatView
{
    internal ChatView(Visitor visitor, ChatScope scope, List<LogView> logs, RoomKind firstRoom)
    {
        Visitor = visitor;
        Scope = scope;
        Logs = logs;
        FirstRoom = firstRoom;
    }

    internal Visitor Visitor { get; }
    internal ChatScope Scope { get; }
    internal List<LogView> Logs { get; }
    internal RoomKind FirstRoom { get; }

    /// <summary>Where messages are posted to.</summary>
    internal string Url { get; init; } = "";
    internal Problem? WhyCannotWrite { get; init; }
}

/// <summary>Some messages of one room, and the events that put them on a page.</summary>
public sealed class LogView
{
    readonly ChatScope scope;

    internal LogView(ChatScope scope, RoomKind room, List<Message> messages)
    {
        this.scope = scope;
        Room = room;
        Messages = messages;
    }

    internal RoomKind Room { get; }
    internal List<Message> Messages { get; }
    internal string? OlderUrl { get; init; }
    internal string Name => Room.Word();

    internal IEnumerable<MessageView> Views =>
        from message in Messages
        where message.Author is not null
        select new MessageView(scope, Room, message);

    internal byte[] AppendEvents(Templates templates) => Events(templates, Views, ElementPatchMode.Append);

    internal byte[] PrependEvents(Templates templates) => Events(templates, Views.Reverse(), ElementPatchMode.Prepend);

    internal byte[] OlderButtonEvent(Templates templates)
    {
        var html = templates.Render(OlderMessages.Create(this));
        return DatastarEvent.PatchElements(html, mode: ElementPatchMode.Replace);
    }

    // Each message is an event. Given several at once, Datastar's beta and 1.0 prepend them in opposite orders.
    byte[] Events(Templates templates, IEnumerable<MessageView> views, ElementPatchMode mode)
    {
        List<byte> events = [];
        foreach (var view in views)
        {
            var html = templates.Render(ChatMessage.Create(view));
            events.AddRange(DatastarEvent.PatchElements(html, $"#{Name}-log", mode));
        }
        return [.. events];
    }
}

public sealed class MessageView
{
    internal MessageView(ChatScope scope, RoomKind room, Message message)
    {
        Scope = scope;
        Room = room.Word();
        StoredRoom = scope.NameOf(room);
        Message = message;
        Seat = scope.SeatOf(message.Author!.Id);
    }

    internal ChatScope Scope { get; }
    internal string StoredRoom { get; }

    internal string Room { get; }
    internal Message Message { get; }
    internal int? Seat { get; }
}
