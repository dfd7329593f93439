using Games.Chat;
using Games.Db;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Chat;

/// <summary>A page's whole chat, as one visitor first sees it.</summary>
public sealed class ChatView
{
    internal ChatView(Visitor visitor, ChatScope scope, string url, LogView[] logs, Channel first, string? whyCannotWrite) =>
        (Visitor, ChatScope, Url, Logs, First, WhyCannotWrite) = (visitor, scope, url, logs, first, whyCannotWrite);

    internal Visitor Visitor { get; }
    internal string Url { get; }
    internal LogView[] Logs { get; }
    internal ChatScope ChatScope { get; }
    internal Channel First { get; }
    internal string? WhyCannotWrite { get; }
}

/// <summary>Some messages of one room, and the events that put them on a page.</summary>
public sealed class LogView
{
    readonly ChatScope scope;

    internal LogView(ChatScope scope, Channel channel, List<Message> messages, string? olderUrl) =>
        (this.scope, Channel, Messages, OlderUrl) = (scope, channel, messages, olderUrl);

    internal Channel Channel { get; }
    internal string Name => Channel.Word();
    internal List<Message> Messages { get; }
    internal string? OlderUrl { get; }

    internal IEnumerable<MessageView> Views => Messages.Where(message => message.Author is not null)
        .Select(message => new MessageView(Name, message, scope.Table?.SeatOf(message.Author!.Id)));

    internal byte[] Appended(Templates templates) => Events(templates, Views, ElementPatchMode.Append);

    internal byte[] Prepended(Templates templates) => Events(templates, Views.Reverse(), ElementPatchMode.Prepend);

    internal byte[] OlderButton(Templates templates) =>
        DatastarEvent.PatchElements(templates.Render(OlderMessages.Create(this)), new() { PatchMode = ElementPatchMode.Replace });

    // One event a message: given several at once, Datastar's beta and 1.0 prepend them in opposite orders.
    byte[] Events(Templates templates, IEnumerable<MessageView> views, ElementPatchMode mode) =>
        [.. views.SelectMany(view => DatastarEvent.PatchElements(templates.Render(ChatMessage.Create(view)), new() { Selector = $"#{Name}-log", PatchMode = mode }))];
}

public sealed class MessageView
{
    internal MessageView(string room, Message message, int? seat) => (Room, Message, Seat) = (room, message, seat);

    internal string Room { get; }
    internal Message Message { get; }
    internal int? Seat { get; }
}
