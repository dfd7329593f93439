using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Features.Authentication;

namespace LivePages;

/// <summary>Says whose streams must end, because their session has.</summary>
/// <param name="SessionOrPlayerId">The id of a session, or of a player for all of theirs.</param>
internal sealed record SessionEnd(string SessionOrPlayerId, string? KeptSessionId = null)
{
    public bool Covers(Visitor viewer)
    {
        var isNamed = viewer.SessionId == SessionOrPlayerId || viewer.Id == SessionOrPlayerId;
        return isNamed && viewer.SessionId != KeptSessionId;
    }
}

/// <summary>All open streams, and the broadcasts that they watch.</summary>
public sealed class OpenStreams : IDisposable
{
    static readonly TimeSpan KeepAliveCheck = TimeSpan.FromSeconds(4);

    readonly ConcurrentDictionary<Viewer, bool> viewers = new();
    readonly Dictionary<(Type, string), Broadcast> broadcasts = [];
    readonly ChangeNotifier notifier;
    readonly Templates templates;
    readonly AssetFiles assets;
    readonly WireFactory wires;
    readonly SteadyClock clock;
    readonly Metrics metrics;
    readonly ILogger log;
    readonly CancellationToken stopping;
    readonly ITimer keepAlive;

    internal OpenStreams(IServiceProvider services)
    {
        notifier = services.GetRequiredService<ChangeNotifier>();
        templates = services.GetRequiredService<Templates>();
        assets = services.GetRequiredService<AssetFiles>();
        wires = services.GetRequiredService<WireFactory>();
        clock = services.GetRequiredService<SteadyClock>();
        metrics = services.GetRequiredService<Metrics>();
        log = services.GetRequiredService<ILogger<OpenStreams>>();
        stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        keepAlive = clock.CreateTimer(_ => SendKeepAlives(), null, KeepAliveCheck, KeepAliveCheck);
    }

    /// <summary>Raised by <see cref="CloseSessions"/>.</summary>
    internal event Action<SessionEnd>? SessionsClosed;

    /// <summary>How many streams are open on this server.</summary>
    public int Count => viewers.Count;

    /// <summary>
    /// What a page was rendered for, and the server's time. Every stream starts with it, and a page that
    /// has another value reloads: the app was updated, or its browser has another language or is someone else.
    /// </summary>
    internal string StampFor(Visitor visitor) =>
        $"""<page-stamp id="stamp" value="{assets.Version}-{Language.Current.Code}-{visitor.Id}" now="{clock.Now()}" hidden></page-stamp>""";

    internal async Task Serve(HttpContext http, StreamFormat format, Broadcast[] watched)
    {
        var visitor = Visitor.Of(http);
        var isPage = format == StreamFormat.Page;
        Language.Current = (isPage ? http.Features.Get<Language>() : null) ?? Language.English;
        http.Response.StartEventStream(format.ContentType);
        using var wire = wires.Create(http);
        await http.Response.StartAsync();
        ReleaseRequestState(http);

        var viewer = new Viewer(http, visitor, format, wire, metrics, log);
        using var nudges = isPage ? WebKitNudges.StartFor(http.Request, viewer, clock) : null;
        Add(viewer, watched);
        try
        {
            using var onAbort = http.RequestAborted.Register(viewer.Close);
            using var onStop = stopping.Register(viewer.Close);
            var stamp = isPage
                ? new Frame(DatastarEvent.PatchElements(Encoding.UTF8.GetBytes(StampFor(visitor))))
                : null;
            viewer.Start(stamp, watched);
            await viewer.Ended;
        }
        finally
        {
            Remove(viewer, watched);
        }
    }

    /// <summary>Ends streams. Their pages open new ones by themselves.</summary>
    public void Close(Func<Visitor, bool> which)
    {
        foreach (var (viewer, _) in viewers)
        {
            if (which(viewer.Visitor))
            {
                viewer.Close();
            }
        }
    }

    /// <summary>Ends the streams of a session, or of all of a player's but one, on every server.</summary>
    public void CloseSessions(string sessionOrPlayerId, string? keptSessionId = null)
    {
        var end = new SessionEnd(sessionOrPlayerId, keptSessionId);
        Close(end.Covers);
        SessionsClosed?.Invoke(end);
    }

    /// <summary>Sends events to every page that is open on this server.</summary>
    public void SendToAllPages(Frame frame)
    {
        foreach (var viewer in viewers.Keys.Where(viewer => viewer.Format == StreamFormat.Page))
        {
            viewer.Send(frame);
        }
    }

    /// <inheritdoc/>
    public void Dispose() => keepAlive.Dispose();

    /// <summary>Lets a visitor's open pages know the name that they have just given.</summary>
    internal void Update(Visitor visitor)
    {
        foreach (var (viewer, _) in viewers)
        {
            if (viewer.PlayerId == visitor.Id)
            {
                viewer.Visitor = visitor;
                viewer.CatchUp();
            }
        }
    }

    // The request has been understood and its headers are sent, so nothing needs its cookie or its services again.
    static void ReleaseRequestState(HttpContext http)
    {
        (http.Features.Get<IServiceProvidersFeature>() as IDisposable)?.Dispose();
        http.Features.Set<IAuthenticateResultFeature>(null);
        http.Features.Set<IHttpAuthenticationFeature>(null);
        http.User = null!;

        // This drops the header as well as the cookies that were parsed from it.
        http.Request.Cookies = null!;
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
        metrics.OpenStreams.Add(1);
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
                    watched[at].Open(notifier, templates, metrics, log);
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
        metrics.OpenStreams.Add(-1);
    }
}
