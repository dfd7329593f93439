using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Assets;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Features.Authentication;

namespace Games.Infrastructure.Streams;

/// <summary>Says whose streams must end, because their session has.</summary>
/// <param name="SessionOrPlayerId">The id of a session, or of a player for all of theirs.</param>
internal sealed record SessionEnd(string SessionOrPlayerId, string? KeptSessionId = null)
{
    public bool Covers(Viewer viewer)
    {
        var isNamed = viewer.SessionId == SessionOrPlayerId || viewer.PlayerId == SessionOrPlayerId;
        return isNamed && viewer.SessionId != KeptSessionId;
    }
}

/// <summary>All open streams, and the broadcasts that they watch.</summary>
internal sealed class OpenStreams : IDisposable
{
    static readonly TimeSpan KeepAliveCheck = TimeSpan.FromSeconds(4);

    readonly ConcurrentDictionary<Viewer, bool> viewers = new();
    readonly Dictionary<(Type, string), Broadcast> broadcasts = [];
    readonly ChangeNotifier notifier;
    readonly Templates templates;
    readonly AssetFiles assets;
    readonly WireFactory wires;
    readonly SteadyClock clock;
    readonly ILogger log;
    readonly CancellationToken stopping;
    readonly ITimer keepAlive;

    public OpenStreams(
        ChangeNotifier notifier,
        Templates templates,
        AssetFiles assets,
        WireFactory wires,
        SteadyClock clock,
        IHostApplicationLifetime lifetime,
        ILogger<OpenStreams> log
    )
    {
        this.notifier = notifier;
        this.templates = templates;
        this.assets = assets;
        this.wires = wires;
        this.clock = clock;
        this.log = log;
        stopping = lifetime.ApplicationStopping;
        keepAlive = clock.CreateTimer(_ => SendKeepAlives(), null, KeepAliveCheck, KeepAliveCheck);
    }

    /// <summary>Raised by <see cref="CloseSessions"/>.</summary>
    public event Action<SessionEnd>? SessionsClosed;

    public int Count => viewers.Count;

    /// <summary>
    /// What a page was rendered for, and the server's time. Every stream starts with it, and a page that
    /// has another value reloads: the app was updated, or its browser is now someone else.
    /// </summary>
    public string StampFor(Visitor visitor) =>
        $"""<page-stamp id="stamp" value="{assets.Version}-{visitor.Id}" now="{clock.Now()}" hidden></page-stamp>""";

    public async Task Serve(HttpContext http, StreamFormat format, Broadcast[] watched)
    {
        var visitor = Visitor.Of(http);
        var isPage = format == StreamFormat.Page;
        http.Response.StartEventStream(format.ContentType);
        using var wire = wires.Create(http);
        await http.Response.StartAsync();
        ReleaseRequestState(http);

        var viewer = new Viewer(http, visitor, format, wire, log);
        using var nudges = isPage ? WebKitNudges.StartFor(http.Request, viewer, clock) : null;
        Add(viewer, watched);
        try
        {
            using var onAbort = http.RequestAborted.Register(viewer.Close);
            using var onStop = stopping.Register(viewer.Close);
            var stamp = isPage ? new Frame(DatastarEvent.PatchElements(StampFor(visitor))) : null;
            viewer.Start(stamp, watched);
            await viewer.Ended;
        }
        finally
        {
            Remove(viewer, watched);
        }
    }

    /// <summary>Ends streams. Their pages open new ones by themselves.</summary>
    public void Close(Func<Viewer, bool> which)
    {
        foreach (var (viewer, _) in viewers)
        {
            if (which(viewer))
            {
                viewer.Close();
            }
        }
    }

    public void CloseSessions(SessionEnd end)
    {
        Close(end.Covers);
        SessionsClosed?.Invoke(end);
    }

    public void SendToAllPages(Frame frame)
    {
        foreach (var viewer in viewers.Keys.Where(viewer => viewer.Format == StreamFormat.Page))
        {
            viewer.Send(frame);
        }
    }

    public void Dispose() => keepAlive.Dispose();

    // The request has been understood and its headers are sent, so nothing needs its cookie or its services again.
    static void ReleaseRequestState(HttpContext http)
    {
        (http.Features.Get<IServiceProvidersFeature>() as IDisposable)?.Dispose();
        http.Features.Set<IAuthenticateResultFeature>(null);
        http.Features.Set<IHttpAuthenticationFeature>(null);
        http.User = null!;
        http.Request.Headers.Cookie = default;
    }

    void SendKeepAlives()
    {
        foreach (var (viewer, _) in viewers)
        {
            viewer.KeepAliveIfSilent();
        }
    }

    /// <summary>
    /// Where a broadcast with the same key is open already, that one takes the place of the one in the array.
    /// </summary>
    void Add(Viewer viewer, Broadcast[] watched)
    {
        viewers[viewer] = true;
        StreamMetrics.Open.Add(1);
        lock (broadcasts)
        {
            for (var at = 0; at < watched.Length; at++)
            {
                var key = watched[at].Key;
                var isNew = broadcasts.TryAdd(key, watched[at]);
                watched[at] = broadcasts[key];
                watched[at].Viewers.Add(viewer);
                if (isNew)
                {
                    watched[at].Open(notifier, templates, log);
                }
            }
        }
    }

    void Remove(Viewer viewer, Broadcast[] watched)
    {
        lock (broadcasts)
        {
            foreach (var broadcast in watched)
            {
                broadcast.Viewers.Remove(viewer);
                if (!broadcast.Viewers.IsEmpty)
                {
                    continue;
                }

                broadcasts.Remove(broadcast.Key);
                broadcast.Close();
            }
        }
        viewers.TryRemove(viewer, out _);
        StreamMetrics.Open.Add(-1);
    }
}
