using System.Threading.Channels;
using Games.Chat;
using Games.Features.Chat;
using Games.Infrastructure.Messaging;

namespace Games.Cluster;

/// <summary>Brings this node's copy of the lobby's chat up to date: on each signal, and once a second in case one was lost.</summary>
internal sealed class LobbyChatFollower(Conversations conversations, IMessaging messaging, TimeProvider clock) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        var due = System.Threading.Channels.Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
        using var signal = messaging.Subscribe<byte[]>(ChatRoom.SubjectOf(Conversations.Lobby), _ => due.Writer.TryWrite(true));
        await using var timer = clock.CreateTimer(_ => due.Writer.TryWrite(true), null, TimeSpan.Zero, TimeSpan.FromSeconds(1));
        await foreach (var _ in due.Reader.ReadAllAsync(stopping))
        {
            if (messaging.IsUp) await ((JetStreamHistory)conversations.LobbyHistory).TryCatchUp();
        }
    }
}
