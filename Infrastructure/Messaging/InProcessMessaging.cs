using System.Collections.Immutable;
using NATS.Client.Core;

namespace LivePages;

/// <summary>What the app falls back to when it finds no <c>nats-server</c>.</summary>
internal sealed class InProcessMessaging : IMessaging
{
    readonly Dictionary<string, ImmutableList<Delegate>> receivers = [];

    public string Name => "in-process";

    public bool IsUp => true;

    public NatsConnection? Connection => null;

    public int Replicas => 1;

    public void Publish<T>(string subject, T message)
    {
        foreach (var receive in ReceiversOf(subject).OfType<Action<T?>>())
        {
            receive(message);
        }
    }

    public IDisposable Subscribe<T>(string subject, Action<T?> receive)
    {
        lock (receivers)
        {
            receivers[subject] = ReceiversOf(subject).Add(receive);
        }

        return new Subscription(() =>
        {
            lock (receivers)
            {
                receivers[subject] = ReceiversOf(subject).Remove(receive);
                if (receivers[subject].IsEmpty)
                {
                    receivers.Remove(subject);
                }
            }
        });
    }

    ImmutableList<Delegate> ReceiversOf(string subject)
    {
        lock (receivers)
        {
            return receivers.GetValueOrDefault(subject, []);
        }
    }
}
