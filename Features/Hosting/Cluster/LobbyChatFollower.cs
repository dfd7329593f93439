using System.Threading.Channels;
using Games.Chat;
using Games.Features.Chat;

namespace Games.Features.Hosting.Cluster;

/// <summary>Brings this node's copy of the lobby's chat up to date when another node has added to it.</summary>
internal sealed class LobbyChatFollower(Conversations conversations, IMessaging messaging)
    : BackgroundService,
        ILostNotificationCheck
{
    // It holds one request at most, so that any number of them during a catch-up become one more.
    readonly Channel<bool> requests = System.Threading.Channels.Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );

    Task ILostNotificationCheck.Run()
    {
        RequestCatchUp();
        return Task.CompletedTask;
    }

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        var history = (JetStreamHistory)conversations.LobbyHistory;
        using var subscription = messaging.Subscribe<byte[]>(ChatRoom.SubjectOf(Conversations.Lobby), _ =>
            RequestCatchUp()
        );
        await foreach (var _ in requests.Reader.ReadAllAsync(stopping))
        {
            if (messaging.IsUp)
            {
                await history.TryCatchUp();
            }
        }
    }

    void RequestCatchUp() => requests.Writer.TryWrite(true);
}
