using NATS.Client.Core;

namespace LivePages;

/// <summary>
/// Publish and subscribe, at most once. No method waits for the network or fails because of it: whoever needs a message
/// to arrive checks for itself, as <see cref="ChangeNotifier"/> does.
/// </summary>
public interface IMessaging
{
    /// <summary>"nats" or "in-process".</summary>
    string Name { get; }

    /// <summary>Whether messages can be sent just now.</summary>
    bool IsUp { get; }

    /// <summary>The connection, for JetStream and for requests. It is null while messages stay in the process.</summary>
    NatsConnection? Connection { get; }

    /// <summary>How many copies of a JetStream stream the servers can keep.</summary>
    int Replicas { get; }

    /// <summary>Sends a message to whoever has subscribed, on any node.</summary>
    /// <typeparam name="T">Bytes, a string, a number or another primitive.</typeparam>
    void Publish<T>(string subject, T message);

    /// <summary>Receives the messages of a subject until the result is disposed.</summary>
    IDisposable Subscribe<T>(string subject, Action<T?> receive);
}

/// <summary>Runs an action when disposed.</summary>
internal sealed class Subscription(Action end) : IDisposable
{
    public void Dispose() => end();
}
