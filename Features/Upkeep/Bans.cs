using Games.Db;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Streams;

namespace Games.Features.Upkeep;

/// <summary><c>games ban</c> is another process, and only writes to the database. This notices, and brings open pages in line.</summary>
internal sealed class Bans(Database database, OpenStreams streams, Signals signals, TimeProvider clock, ILogger<Bans> log) : Chore(TimeSpan.FromSeconds(1), clock, log)
{
    HashSet<string> banned = [];

    public bool Has(string playerId) => banned.Contains(playerId);

    protected override async Task Do()
    {
        var (before, now) = (banned, await database.Read(db => db.BannedIds()));
        if (now.SetEquals(before)) return;
        banned = now;

        signals.Send(Subjects.Lobby);
        signals.Send(Subjects.HighScores);
        signals.Send(Subjects.Leaderboard);
        if (now.IsSubsetOf(before)) return;
        streams.Close(viewer => now.Contains(viewer.PlayerId));
        streams.TellAll(new Frame(DatastarEvent.RemoveElement(string.Join(',', now.Select(id => $"chat-message[author='{id}']")))));
    }
}
