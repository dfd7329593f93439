using System.Runtime.CompilerServices;

namespace LivePages;

/// <summary>
/// Broadcasts a record as each viewer may see it. Those whose views are alike are one audience, for whom the view is
/// rendered and compressed once.
/// </summary>
/// <param name="write">Is given null once the record is gone.</param>
internal sealed class ViewBroadcast<T, TView>(
    string key,
    string id,
    string pageId,
    Store<T> store,
    Presence presence,
    Func<T, Visitor, IReadOnlySet<string>, TView> view,
    Func<TView?, byte[]> write
) : Broadcast(store.Storage.SubjectOf(id), Presence.SubjectOfPage(pageId))
    where T : class
    where TView : class
{
    readonly ConditionalWeakTable<BroadcastCursor, Visitor> shownTo = [];
    State? current;

    public override (Type, string) Key => (GetType(), key);

    public override ValueTask<Frame?> NextFrame(BroadcastCursor cursor)
    {
        var state = current;
        var visitor = cursor.Visitor;
        var isSameVisitor = shownTo.TryGetValue(cursor, out var before) && ReferenceEquals(before, visitor);
        if (state is null || (cursor.Seen == state.Number && isSameVisitor))
        {
            return default;
        }

        cursor.Seen = state.Number;
        shownTo.AddOrUpdate(cursor, visitor);
        var frame = FrameFor(state, visitor, cursor.Sent);
        if (cursor.Sent is { } sent && sent.Text.AsSpan().SequenceEqual(frame.Text))
        {
            return default;
        }

        cursor.Sent = frame;
        return new(frame);
    }

    protected override async ValueTask<bool> Refresh()
    {
        var record = await store.Find(id);
        current = new State((current?.Number ?? 0) + 1, record, presence.At(pageId));
        return true;
    }

    Frame FrameFor(State state, Visitor visitor, Frame? replaced)
    {
        if (state.Record is null)
        {
            return new Frame(write(null));
        }

        var seen = view(state.Record, visitor, state.Here);
        lock (state)
        {
            var frames = state.FramesIn(Language.Current);
            if (!frames.TryGetValue(seen, out var frame))
            {
                frame = new Frame(write(seen), replaces: replaced?.Text ?? []);
                frames[seen] = frame;
            }

            return frame;
        }
    }

    sealed record State(long Number, T? Record, IReadOnlySet<string> Here)
    {
        readonly Dictionary<Language, Dictionary<object, Frame>> framesByLanguage = [];

        public Dictionary<object, Frame> FramesIn(Language language)
        {
            if (!framesByLanguage.TryGetValue(language, out var frames))
            {
                frames = new(new AlikeViews());
                framesByLanguage[language] = frames;
            }
            return frames;
        }
    }
}
