using NATS.Client.Core;

namespace LivePages;

/// <summary>One NATS connection, to the embedded server or another, that reconnects for ever.</summary>
internal sealed class NatsMessaging : IMessaging, IAsyncDisposable
{
    static readonly TimeSpan HungAfter = TimeSpan.FromSeconds(4);

    readonly NatsServer? embedded;
    readonly ILogger log;
    int subscriptions;
    bool hasWarned;
    bool isDisposed;

    public NatsMessaging(NatsOpts server, NatsServer? embedded, ILogger<NatsMessaging> log)
    {
        this.embedded = embedded;
        this.log = log;
        Connection = new NatsConnection(
            server with
            {
                RequestTimeout = TimeSpan.FromSeconds(2),
                RetryOnInitialConnect = true,
                IgnoreAuthErrorAbort = true,
                ReconnectWaitMin = TimeSpan.FromMilliseconds(100),
                ReconnectWaitMax = TimeSpan.FromSeconds(2),
                // A server that hangs keeps its socket open; only unanswered pings give it away.
                PingInterval = TimeSpan.FromSeconds(2),
            }
        );
        // The embedded server may come back on another port.
        if (embedded is not null)
        {
            Connection.OnConnectingAsync = address => new((address.Host, embedded.Port));
        }

        Connection.ConnectionDisconnected += (_, _) =>
        {
            log.LogWarning("Lost the connection to NATS. The app goes on without it until it is back");
            hasWarned = true;
            _ = ReplaceEmbeddedServerWhileHung();
            return default;
        };
        Connection.ConnectionOpened += (_, _) =>
        {
            if (hasWarned)
            {
                log.LogInformation("Connected to NATS");
            }

            return default;
        };
        Connecting = Quietly(Connection.ConnectAsync());
    }

    public NatsConnection Connection { get; }

    /// <summary>Completes when the first connection is made.</summary>
    public Task Connecting { get; }

    public int Subscriptions => subscriptions;

    /// <summary>How many copies a JetStream stream should have: one on each server, up to three.</summary>
    public int Replicas
    {
        get
        {
            if (Connection.ServerInfo is not { Cluster: not null } server)
            {
                return 1;
            }

            var configured = Connection.Opts.Url.Split(',').Length;
            var discovered = server.ClientConnectUrls?.Length ?? 0;
            return Math.Clamp(Math.Max(configured, discovered), 1, 3);
        }
    }

    public string Name => "nats";

    public bool IsUp => Connection.ConnectionState == NatsConnectionState.Open;

    /// <summary>Our own connection keeps trying in silence, so this makes one that gives up.</summary>
    public async Task LogWhyNotConnected()
    {
        hasWarned = true;
        try
        {
            await using var trial = new NatsConnection(
                Connection.Opts with
                {
                    RetryOnInitialConnect = false,
                    IgnoreAuthErrorAbort = false,
                }
            );
            await trial.ConnectAsync();
        }
        catch (Exception error)
        {
            // A message that holds the URL may hold a password.
            var cause = error.GetBaseException().Message;
            var reason = cause.Contains("://") ? "no server answers" : cause;
            log.LogWarning(
                "Cannot connect to NATS (see the setting Nats:Url, and those beside it): {Reason}. "
                    + "The app goes on without it until it can",
                reason.TrimEnd('.')
            );
        }
    }

    public void Publish<T>(string subject, T message)
    {
        if (IsUp)
        {
            _ = Quietly(Connection.PublishAsync(subject, message));
        }
    }

    public IDisposable Subscribe<T>(string subject, Action<T?> receive)
    {
        var ended = new CancellationTokenSource();
        _ = Listen(subject, receive, ended.Token);
        return new Subscription(ended.Cancel);
    }

    public async ValueTask DisposeAsync()
    {
        isDisposed = true;

        // Closing flushes, which a hung server would never let finish.
        await Task.WhenAny(Quietly(Connection.DisposeAsync()), Task.Delay(250));
        embedded?.Dispose();
    }

    async Task ReplaceEmbeddedServerWhileHung()
    {
        while (embedded is not null && IsReconnecting())
        {
            var processId = embedded.ProcessId;
            await Task.Delay(HungAfter);
            if (IsReconnecting())
            {
                embedded.Replace(processId);
            }
        }

        bool IsReconnecting() => !IsUp && !isDisposed;
    }

    async Task Listen<T>(string subject, Action<T?> receive, CancellationToken ended)
    {
        Interlocked.Increment(ref subscriptions);
        while (!ended.IsCancellationRequested)
        {
            await Quietly(ReceiveAll());
            await Task.Delay(1000, ended).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        Interlocked.Decrement(ref subscriptions);

        async ValueTask ReceiveAll()
        {
            await foreach (var message in Connection.SubscribeAsync<T>(subject, cancellationToken: ended))
            {
                receive(message.Data);
            }
        }
    }

    async Task Quietly(ValueTask work)
    {
        try
        {
            await work;
        }
        catch (Exception error)
        {
            log.LogDebug(error, "A NATS call failed");
        }
    }
}
