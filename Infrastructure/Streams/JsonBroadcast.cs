using System.Text.Encodings.Web;
using System.Text.Json;

namespace Games.Infrastructure.Streams;

/// <summary>Broadcasts a state as one line of JSON, for scripts.</summary>
internal abstract class JsonBroadcast<TState>(params string[] subjects) : StateBroadcast<TState>(subjects)
{
    // These are the options that the framework writes an export with.
    static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public override async ValueTask<Frame?> Next(BroadcastCursor cursor)
    {
        var isFirstLine = cursor.Seen is null;
        var shared = await base.Next(cursor);
        if (shared is null || !isFirstLine)
        {
            return shared;
        }

        // The shared line may be old, and the clocks in it with it.
        var state = State;
        return new Frame(EventFor(state, AudienceOf(state, cursor.Viewer.PlayerId)));
    }

    /// <summary>Gives the object that is written.</summary>
    protected abstract object Describe(TState state, int audience);

    protected override byte[] EventFor(TState state, int audience)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(Describe(state, audience), Options);
        return [.. json, (byte)'\n'];
    }
}
