using System.Text.Json;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>What nodes tell each other goes as JSON.</summary>
internal static class NodeMessages
{
    static readonly JsonSerializerOptions Json = new() { IgnoreReadOnlyProperties = true };

    public static byte[] Pack<T>(T message) => JsonSerializer.SerializeToUtf8Bytes(message, Json);

    public static T? Unpack<T>(byte[]? bytes) => bytes is null ? default : JsonSerializer.Deserialize<T>(bytes, Json);

    public static void Send<T>(this IMessaging messaging, string subject, T message) =>
        messaging.Publish(subject, Pack(message));

    public static IDisposable Receive<T>(this IMessaging messaging, string subject, Action<T> receive) =>
        messaging.Subscribe<byte[]>(subject, bytes => receive(Unpack<T>(bytes)!));
}
