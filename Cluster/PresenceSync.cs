using Games.Db;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Cluster;

/// <summary>Tells the other nodes who is here and whose session has ended, and hears the same from them.</summary>
internal sealed class PresenceSync(Presence presence, OpenStreams streams, IMessaging messaging, TimeProvider clock, ILogger<PresenceSync> log)
    : PeriodicJob(TimeSpan.FromMilliseconds(200), clock, log)
{
    const string Sightings = "nodes.sightings", Dismissals = "nodes.dismissals";

    // A sighting lasts 5 s, so renewing it every 1.6 s outlives a lost message. A message stays well under NATS's 1 MB.
    const int RenewEvery = 8, MostAtOnce = 200;

    readonly string node = Values.NewId();
    int rounds;

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        streams.Dismissed += dismissal => messaging.Send(Dismissals, new From<Dismissal>(node, [dismissal]));
        using var dismissals = Hear<Dismissal>(Dismissals, dismissal => streams.Close(dismissal.Covers));
        using var sightings = Hear<Sighting>(Sightings, presence.Hear);
        await base.ExecuteAsync(stopping);
    }

    protected override Task Do()
    {
        if (!messaging.IsUp) presence.Doubt();
        foreach (var some in presence.Tell(withOpen: rounds++ % RenewEvery == 0).Chunk(MostAtOnce)) messaging.Send(Sightings, new From<Sighting>(node, some));
        return Task.CompletedTask;
    }

    IDisposable Hear<T>(string subject, Action<T> hear) => messaging.Receive<From<T>>(subject, message => Array.ForEach(message.Node == node ? [] : message.News, hear));

    sealed record From<T>(string Node, T[] News);
}
