using System.Collections.Concurrent;
using Games.Chat;

namespace Games.Features.Chat;

/// <summary>
/// A chat room on a page's stream. A component may skip frames, but a log may not, so each viewer's cursor is the
/// number of the last message that it was sent. The newest messages are rendered once for each language; whoever is further
/// behind is served from the history.
/// </summary>
/// <param name="openedIn">The scope as it was when the first viewer came. Each refresh reads it again.</param>
internal sealed class ChatBroadcast(
    ChatScope openedIn,
    RoomKind kind,
    ChatRoom room,
    Conversations conversations,
    TimeProvider clock
) : Broadcast([room.Subject, .. openedIn.ChangesOn])
{
    // A page that has missed more gets the newest messages, and its button for older ones fetches the rest.
    const int MaxCatchUp = 4 * ChatRoom.PageSize;

    // An older frame is not sent, since its author may have been banned or its message deleted meanwhile.
    const int FreshForMs = 1_000;

    State? state;

    // Pages that share a conversation may each colour its names in their own way.
    public override (Type, string) Key => (GetType(), $"{room.Subject} {openedIn.Path}");

    public override async ValueTask<Frame?> NextFrame(BroadcastCursor cursor)
    {
        var current = state;
        if (current is null || current.Scope.Hides(kind, cursor.Visitor.Id))
        {
            return null;
        }

        var isNewViewer = cursor.Seen is null;
        if (isNewViewer)
        {
            var firstPage = await StartViewer(cursor, current);
            if (firstPage is not null)
            {
                return firstPage;
            }
        }

        var seen = cursor.Seen!.Value;
        if (seen >= current.LastNumber)
        {
            return null;
        }

        // A viewer who comes back is served from the history too, since a message may have been deleted meanwhile.
        var next = isNewViewer ? null : Array.Find(current.Newest, message => message.PreviousNumber == seen);
        if (next is not null && clock.Now() - next.ReadAt < FreshForMs)
        {
            cursor.Seen = next.Message.Number;
            return next.Frames.GetOrAdd(Language.Current, _ => FrameOf(current.Scope, [next.Message]));
        }

        var missed = await room.After(seen);
        cursor.Seen = missed.Count == 0 ? current.LastNumber : missed[^1].Number;
        return missed.Count == 0 ? null : FrameOf(current.Scope, missed);
    }

    protected override async ValueTask<bool> Refresh()
    {
        var scope = await openedIn.Reload();
        if (scope is null)
        {
            return false;
        }

        var newest = state?.Newest ?? [];
        var last = await LastKnownNumber();
        while (true)
        {
            var messages = await room.After(last);
            if (messages.Count == 0)
            {
                break;
            }

            foreach (var message in messages)
            {
                newest = [.. newest.TakeLast(ChatRoom.PageSize), new NewMessage(last, message, clock.Now())];
                last = message.Number;
            }
        }
        state = new State(scope, last, newest);
        return true;
    }

    async ValueTask<long> LastKnownNumber()
    {
        if (state is not null)
        {
            return state.LastNumber;
        }

        var (messages, _) = await room.Before();
        return messages.LastOrDefault()?.Number ?? 0;
    }

    /// <summary>
    /// Sets a new viewer's cursor from its header. One that cannot carry on from there gets the newest page.
    /// </summary>
    async Task<Frame?> StartViewer(BroadcastCursor cursor, State current)
    {
        var seen = WholeNumber.Parse(cursor.Header($"Chat-{kind.Word()}"), min: 1) ?? 0;
        cursor.Seen = seen;
        var hasMessages = seen > 0;
        var canCarryOn = hasMessages ? IsInReach(seen, current.LastNumber) : current.LastNumber == 0;
        if (canCarryOn)
        {
            return null;
        }

        // The page may only be ahead of our copy.
        var log = await conversations.ReadLog(current.Scope, kind);
        var last = log.Messages.LastOrDefault()?.Number ?? 0;
        if (hasMessages && IsInReach(seen, last))
        {
            return null;
        }

        // The page starts again. It is far behind, or has outlived the history, as after a restore.
        cursor.Seen = last;
        byte[] clear = hasMessages ? DatastarEvent.RemoveElement($"#{log.Name}-log > *") : [];
        return new Frame([.. clear, .. log.OlderButtonEvent(Templates), .. log.AppendEvents(Templates)]);
    }

    static bool IsInReach(long seen, long last) => seen <= last && last - seen <= MaxCatchUp;

    Frame FrameOf(ChatScope scope, List<Message> messages) =>
        new(new LogView(scope, kind, messages).AppendEvents(Templates));

    /// <summary>A message that is next for whoever was last sent <paramref name="PreviousNumber"/>.</summary>
    sealed record NewMessage(long PreviousNumber, Message Message, long ReadAt)
    {
        public ConcurrentDictionary<Language, Frame> Frames { get; } = new();
    }

    sealed record State(ChatScope Scope, long LastNumber, NewMessage[] Newest);
}
