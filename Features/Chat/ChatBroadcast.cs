using Games.Chat;
using Games.Connect4.Solving;
using Games.Db;
using Games.Features.Upkeep;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Streams;

namespace Games.Features.Chat;

/// <summary>
/// A chat room on a page's stream. A component may skip frames, but a log may not, so each viewer's place is the number
/// of the last message it was sent. The newest messages are rendered once for all; whoever is further behind is served
/// from the history.
/// </summary>
internal sealed class ChatBroadcast(ChatScope first, Channel channel, ChatRoom room, Conversations conversations, Bans bans)
    : Broadcast(first.Table is { } table ? [room.Subject, Subjects.Series(table.SeriesId)] : [room.Subject])
{
    /// <summary>A message's event, which is next for whoever was last sent <paramref name="Follows"/>.</summary>
    sealed record Rendered(long Follows, long Number, string AuthorId, Frame Frame);

    sealed record State(ChatScope ChatScope, long Last, Rendered[] Newest);

    State? state;

    // Each game of a series colours the names by its own seats.
    public override (Type, string) Key => (GetType(), $"{room.Subject} {first.Table?.Id}");

    public override async ValueTask<Frame?> Next(BroadcastCursor place)
    {
        if (state is not { } now || now.ChatScope.Hides(channel, place.Viewer.PlayerId)) return null;
        if (place.Seen is not { } sent) return await Begin(place, now) ?? await Next(place);
        if (sent >= now.Last) return null;

        if (Array.Find(now.Newest, message => message.Follows == sent) is { } next && !bans.Has(next.AuthorId))
        {
            place.Seen = next.Number;
            return next.Frame;
        }
        var missed = await room.After(sent);
        place.Seen = missed is [.., var last] ? last.Number : now.Last;
        return missed.Count == 0 ? null : new(new LogView(now.ChatScope, channel, missed, null).Appended(Templates));
    }

    protected override async ValueTask<bool> Refresh()
    {
        if (await conversations.Find(first.Table?.Id) is not { } scope) return false;
        var (last, newest) = (state?.Last ?? (await room.Before()).Messages.LastOrDefault()?.Number ?? 0, state?.Newest ?? []);
        while (await room.After(last) is { Count: > 0 } messages)
        {
            foreach (var message in messages)
            {
                newest = [.. newest.TakeLast(ChatRoom.PageSize), new(last, message.Number, message.Author?.Id ?? "", new(new LogView(scope, channel, [message], null).Appended(Templates)))];
                last = message.Number;
            }
        }
        state = new State(scope, last, newest);
        return true;
    }

    /// <summary>Finds where a new viewer stands. One that has no messages yet starts with the newest page.</summary>
    async Task<Frame?> Begin(BroadcastCursor place, State now)
    {
        var seen = long.TryParse(place.Viewer.Header($"Chat-{channel.Word()}"), out var number) && number > 0 ? number : 0;
        place.Seen = seen;
        if (seen == 0 ? now.Last == 0 : seen <= now.Last) return null;

        var log = await conversations.Log(now.ChatScope, channel);
        var last = log.Messages.LastOrDefault()?.Number ?? 0;
        if (seen > 0 && seen <= last) return null;

        // A page that is ahead of the history has outlived it, as after a restore, and must start again.
        place.Seen = last;
        byte[] clear = seen == 0 ? [] : DatastarEvent.RemoveElement($"#{log.Name}-log > *");
        return new([.. clear, .. log.OlderButton(Templates), .. log.Appended(Templates)]);
    }
}
