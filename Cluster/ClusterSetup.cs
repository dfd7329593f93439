using System.Text.Json;
using Games.Infrastructure.Messaging;
using Games.Snake.Live;

namespace Games.Cluster;

/// <summary>
/// What only several nodes need; one machine runs none of this folder. PostgreSQL decides every race and NATS carries
/// the news, so what is left is to share what a node keeps in memory: who is here, and the running rounds of Snake.
/// </summary>
internal static class ClusterSetup
{
    static readonly JsonSerializerOptions Json = new() { IgnoreReadOnlyProperties = true };

    public static void AddCluster(this IServiceCollection services)
    {
        services.AddSingleton(provider => (NatsMessaging)provider.GetRequiredService<IMessaging>());
        services.AddSingleton<Leases>().AddSingleton<Mirrors>().AddSingleton<SharedArenas>().AddSingleton<Arenas>(provider => provider.GetRequiredService<SharedArenas>());
        services.AddHostedService<Gossip>().AddHostedService<LostSignals>().AddHostedService<Succession>().AddHostedService<LobbyChatFollower>();
    }

    public static byte[] Pack<T>(T message) => JsonSerializer.SerializeToUtf8Bytes(message, Json);

    public static T? Unpack<T>(byte[]? bytes) => bytes is null ? default : JsonSerializer.Deserialize<T>(bytes, Json);

    public static void Send<T>(this IMessaging messaging, string subject, T message) => messaging.Publish(subject, Pack(message));

    public static IDisposable Receive<T>(this IMessaging messaging, string subject, Action<T> receive) => messaging.Subscribe<byte[]>(subject, bytes => receive(Unpack<T>(bytes)!));
}
