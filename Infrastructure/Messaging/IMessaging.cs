namespace Games.Infrastructure.Messaging;

/// <summary>
/// Publish and subscribe, at most once. No method waits for the network or fails because of it: whoever needs a message
/// to arrive checks for itself, as <see cref="ChangeNotifier"/> does.
/// </summary>
internal interface IMessaging
{
    /// <summary>"nats" or "in-process".</summary>
    string Name { get; }

    bool IsUp { get; }

    /// <typeparam name="T">Bytes, a string, a number or another primitive.</typeparam>
    void Publish<T>(string subject, T message);

    IDisposable Subscribe<T>(string subject, Action<T?> receive);
}

/// <summary>Runs an action when disposed.</summary>
internal sealed class Subscription(Action end) : IDisposable
{
    public void Dispose() => end();
}
