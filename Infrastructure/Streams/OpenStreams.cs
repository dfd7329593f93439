using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Assets;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Features.Authentication;

namespace Games.Infrastructure.Streams;

/// <param name="Who">The id of a session, or of a player for all of theirs.</param>
internal sealed record Dismissal(string Who, string? KeptSession = null)
{
    public bool Covers(Viewer viewer) => (viewer.SessionId == Who || viewer.PlayerId == Who) && viewer.SessionId != KeptSession;
}

/// <summary>This node's open streams, and the rooms that they watch.</summary>
internal sealed class OpenStreams : IDisposable
{
    static readonly TimeSpan KeepAliveCheck = TimeSpan.FromSeconds(4);

    readonly ConcurrentDictionary<Viewer, bool> viewers = new();
    readonly Dictionary<(Type, string), Room> rooms = [];
    readonly ChangeNotifier notifier;
    readonly Templates templates;
    readonly AssetFiles assets;
    readonly Settings settings;
    readonly TimeProvider clock;
    readonly ILogger log;
    readonly CancellationToken stopping;
    readonly ITimer keepAlive;

    public OpenStreams(ChangeNotifier notifier, Templates templates, AssetFiles assets, Settings settings, TimeProvider clock, IHostApplicationLifetime lifetime, ILogger<OpenStreams> log)
    {
        (this.notifier, this.templates, this.assets, this.settings, this.clock, this.log) = (notifier, templates, assets, settings, clock, log);
        stopping = lifetime.ApplicationStopping;
        keepAlive = clock.CreateTimer(_ => ForEach(viewer => viewer.BreakSilence()), null, KeepAliveCheck, KeepAliveCheck);
    }

    /// <summary>Raised by <see cref="Dismiss"/>, for whoever tells other nodes.</summary>
    public event Action<Dismissal>? Dismissed;

    public int Count => viewers.Count;

    /// <summary>
    /// What a page was rendered for, and for a live one the server's time. Every stream starts with it, and a page that has
    /// another value reloads: the app was updated, or its browser is now someone else.
    /// </summary>
    public string StampFor(Visitor visitor, bool isLive = true) =>
        $"""<page-stamp id="stamp" value="{assets.Version}-{visitor.Id}" now="{(isLive ? clock.Now() : 0)}" hidden></page-stamp>""";

    public async Task Serve(HttpContext http, Room[] watched)
    {
        var visitor = Visitor.Of(http);
        http.Response.StartEventStream();
        using var wire = Wire.For(http, settings.Compression);
        await http.Response.StartAsync();
        Shed(http);

        var viewer = new Viewer(http, visitor, wire, log);
        Enter(viewer, watched);
        try
        {
            using var onAbort = http.RequestAborted.Register(viewer.Close);
            using var onStop = stopping.Register(viewer.Close);
            viewer.Start(DatastarEvent.PatchElements(StampFor(visitor)), watched);
            await viewer.Ended;
        }
        finally
        {
            Leave(viewer, watched);
        }
    }

    /// <summary>Ends streams. Their pages open new ones by themselves.</summary>
    public void Close(Func<Viewer, bool> which) => ForEach(viewer =>
    {
        if (which(viewer)) viewer.Close();
    });

    /// <summary>Ends the streams of sessions that have ended.</summary>
    public void Dismiss(Dismissal dismissal)
    {
        Close(dismissal.Covers);
        Dismissed?.Invoke(dismissal);
    }

    public void TellAll(Frame frame) => ForEach(viewer => viewer.Tell(frame));

    public void Dispose() => keepAlive.Dispose();

    // The request has been understood and its headers are sent, so nothing needs its cookie or its services again.
    static void Shed(HttpContext http)
    {
        (http.Features.Get<IServiceProvidersFeature>() as IDisposable)?.Dispose();
        http.Features.Set<IAuthenticateResultFeature>(null);
        http.Features.Set<IHttpAuthenticationFeature>(null);
        http.User = null!;
        http.Request.Headers.Cookie = default;
    }

    void ForEach(Action<Viewer> act)
    {
        foreach (var (viewer, _) in viewers) act(viewer);
    }

    /// <summary>Swaps each room that is open already for the open one.</summary>
    void Enter(Viewer viewer, Room[] watched)
    {
        viewers[viewer] = true;
        StreamMetrics.Open.Add(1);
        lock (rooms)
        {
            for (var at = 0; at < watched.Length; at++)
            {
                var isNew = rooms.TryAdd(watched[at].Key, watched[at]);
                var room = watched[at] = rooms[watched[at].Key];
                room.Add(viewer);
                if (isNew) room.Open(notifier, templates, log);
            }
        }
    }

    void Leave(Viewer viewer, Room[] watched)
    {
        lock (rooms)
        {
            foreach (var room in watched)
            {
                room.Remove(viewer);
                if (room.IsEmpty && rooms.Remove(room.Key)) room.Close();
            }
        }
        viewers.TryRemove(viewer, out _);
        StreamMetrics.Open.Add(-1);
    }
}
