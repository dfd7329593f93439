using Microsoft.Extensions.Diagnostics.HealthChecks;
using NATS.Client.Core;
using NATS.Client.JetStream;
using NATS.Client.KeyValueStore;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>
/// Which node runs which round: a key for each in a JetStream bucket, which forgets a key that is not written again.
/// A lease only keeps nodes from trying at once. What makes a former owner harmless is the epoch in the database.
/// </summary>
internal sealed class Leases(IMessaging nats, ILogger<Leases> log) : IHealthCheck
{
    const string Bucket = "arenas";
    static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(4);
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    readonly string node = Values.NewId();
    INatsKVStore? bucket;
    bool hasWorked;

    /// <summary>Takes or renews a lease. False if another node has it, and null if NATS cannot say just now.</summary>
    public Task<bool?> Hold(string id) =>
        Try(
            async (store, deadline) =>
            {
                var held = await store.TryGetEntryAsync<string>(id, cancellationToken: deadline);
                if (held.Success && held.Value.Value != node)
                {
                    return false;
                }

                if (held.Success)
                {
                    var renewed = await store.TryUpdateAsync(
                        id,
                        node,
                        held.Value.Revision,
                        cancellationToken: deadline
                    );
                    return renewed.Success ? true : null;
                }
                var written = await store.TryCreateAsync(id, node, cancellationToken: deadline);
                return written.Success ? true : null;
            }
        );

    public Task Release(string id) =>
        Try(
            async (store, deadline) =>
            {
                var held = await store.TryGetEntryAsync<string>(id, cancellationToken: deadline);
                if (!held.Success || held.Value.Value != node)
                {
                    return false;
                }

                var deleted = await store.TryDeleteAsync(id, new() { Revision = held.Value.Revision }, deadline);
                return deleted.Success;
            }
        );

    /// <summary>Finds or makes the bucket, which on a new cluster takes longer than a lease can wait.</summary>
    public Task Prepare() => bucket is null ? Try((_, _) => Task.FromResult<bool?>(true)) : Task.CompletedTask;

    /// <summary>
    /// Not ready until JetStream has answered once. An election later on must not take every node out of the load
    /// balancer.
    /// </summary>
    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        const string advice =
            "JetStream has not answered. Snake and the lobby's chat need it: start NATS with --jetstream.";
        return Task.FromResult(hasWorked ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy(advice));
    }

    async Task<bool?> Try(Func<INatsKVStore, CancellationToken, Task<bool?>> work)
    {
        if (!nats.IsUp)
        {
            return null;
        }

        try
        {
            var store = bucket;
            if (store is null)
            {
                store = await Open();
                bucket = store;
            }
            hasWorked = true;
            using var deadline = new CancellationTokenSource(Patience);
            return await work(store, deadline.Token);
        }
        catch (Exception error) when (error is NatsException or OperationCanceledException or ObjectDisposedException)
        {
            log.LogDebug(error, "JetStream did not answer about a lease");
            // The bucket may have been lost with its servers.
            if (error is NatsNoRespondersException)
            {
                bucket = null;
            }

            return null;
        }
    }

    async Task<INatsKVStore> Open()
    {
        var buckets = new NatsKVContext(new NatsJSContext(nats.Connection!));
        try
        {
            return await buckets.GetStoreAsync(Bucket);
        }
        catch (NatsJSApiException error) when (error.Error.Code == 404)
        {
            return await buckets.CreateStoreAsync(
                new NatsKVConfig(Bucket) { MaxAge = Lifetime, NumberOfReplicas = nats.Replicas }
            );
        }
    }
}
