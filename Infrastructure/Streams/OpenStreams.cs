using System.Collections.Concurrent;
using Games.Infrastructure.Assets;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Streams;

/// <summary>This node's open streams, and the rooms that they watch.</summary>
internal sealed class OpenStreams : IDisposable
{
    static readonly TimeSpan KeepAliveCheck = TimeSpan.FromSeconds(4);

    readonly ConcurrentDictionary<Viewer, bool> viewers = new();
    readonly Dictionary<(Type, string), Room> rooms = [];
    readonly Signals signals;
    readonly Templates templates;
    readonly AssetFiles assets;
    readonly Settings settings;
    readonly ILogger log;
    readonly CancellationToken stopping;
    readonly ITimer keepAlive;

    public OpenStreams(Signals signals, Templates templates, AssetFiles assets, Settings settings, TimeProvider clock, IHostApplicationLifetime lifetime, ILogger<OpenStreams> log)
    {
        (this.signals, this.templates, this.assets, this.settings, this.log) = (signals, templates, assets, settings, log);
        stopping = lifetime.ApplicationStopping;
        keepAlive = clock.CreateTimer(_ => ForEach(viewer => viewer.BreakSilence()), null, KeepAliveCheck, KeepAliveCheck);
    }

    public int Count => viewers.Count;

    /// <summary>
    /// What a page was rendered for. Every stream starts with it, and a page that has another reloads: the app was
    /// updated, or its browser is now someone else.
    /// </summary>
    public string StampFor(Visitor visitor) => $"{assets.Version}-{visitor.Id}";

    public async Task Serve(HttpContext http, Room[] wanted)
    {
        var visitor = Visitor.Of(http);
        http.Response.StartEventStream();
        using var wire = Wire.For(http, settings.Compression);
        await http.Response.StartAsync();

        var viewer = new Viewer(http, visitor, wire, log);
        var watched = Enter(viewer, wanted);
        try
        {
            using var onAbort = http.RequestAborted.Register(viewer.Close);
            using var onStop = stopping.Register(viewer.Close);
            viewer.Start(DatastarEvent.PatchElements($"""<page-stamp id="stamp" value="{StampFor(visitor)}" hidden></page-stamp>"""), watched);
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

    public void Dispose() => keepAlive.Dispose();

    void ForEach(Action<Viewer> act)
    {
        foreach (var (viewer, _) in viewers) act(viewer);
    }

    Room[] Enter(Viewer viewer, Room[] wanted)
    {
        viewers[viewer] = true;
        lock (rooms)
        {
            return Array.ConvertAll(wanted, room =>
            {
                var isNew = rooms.TryAdd(room.Key, room);
                rooms[room.Key].Add(viewer);
                if (isNew) room.Open(signals, templates, log);
                return rooms[room.Key];
            });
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
    }
}
