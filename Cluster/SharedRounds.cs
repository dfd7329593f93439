using System.Collections.Concurrent;
using Games.Db;
using Games.Infrastructure.Cluster;
using Games.Infrastructure.Messaging;
using Games.Snake;
using Games.Snake.Live;
using NATS.Client.Core;

namespace Games.Cluster;

/// <summary>Rounds of Snake on several nodes. The one with the lease runs a round; the others send it orders and mirror its snapshots.</summary>
internal sealed class SharedRounds(
    Store<SnakeGame> store, ChangeNotifier notifier, IPresence crowd, TimeProvider clock, ILogger<LiveRounds> log, NatsMessaging nats, Leases leases, Mirrors mirrors)
    : LiveRounds(store, notifier, crowd, clock, log)
{
    /// <summary>A node that stops names each round that it has let go of.</summary>
    public const string Vacancies = "rounds.vacant";

    static readonly NatsSubOpts Briefly = new() { Timeout = TimeSpan.FromMilliseconds(500) };

    readonly ConcurrentDictionary<string, Lazy<Task>> claims = new();
    readonly ConcurrentDictionary<RoundRunner, INatsSub<byte[]>> inboxes = new();
    readonly Store<SnakeGame> store = store;
    readonly TimeProvider clock = clock;

    public override async ValueTask<RoundSnapshot?> Look(string id) =>
        await base.Look(id) ?? (mirrors.Look(id) is { } snapshot ? snapshot.RoundSnapshot : (await Tell(id, new(OrderKind.Report)))?.RoundSnapshot);

    public override async Task<Response?> Tell(string id, Order order)
    {
        if (Find(id) is not null || !nats.IsUp) return await Obey(id, order);
        try
        {
            return NodeMessages.Unpack<Response>((await nats.Connection.RequestAsync<byte[], byte[]>(OrdersOf(id), NodeMessages.Pack(order), replyOpts: Briefly)).Data);
        }
        catch (Exception error) when (error is NatsException or OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Takes over a round if no node has its lease.</summary>
    /// <param name="countdown">The milliseconds that its players get before it goes on.</param>
    public async Task Adopt(string id, int countdown)
    {
        if (Find(id) is not null || IsStopping || await leases.Hold(id) != true) return;
        if (await store.Find(id) is { Table.Status: Status.Countdown or Status.Playing } game) await Open(game, game.StartsAt > clock.Now() ? 0 : clock.Now() + countdown);
    }

    public async Task Renew(RoundRunner runner)
    {
        if (await leases.Hold(runner.Id) == false) runner.IsDismissed = true;
        else Show(runner, isNews: false);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(Runners.Select(async runner =>
        {
            await LetGo(runner);
            nats.Send(Vacancies, runner.Id);
        }));
    }

    protected override async Task Open(SnakeGame game, long resumesAt)
    {
        var claim = claims.GetOrAdd(game.Table.Id, _ => new(() => Claim(game, resumesAt)));
        try
        {
            await claim.Value;
        }
        finally
        {
            claims.TryRemove(new(game.Table.Id, claim));
        }
    }

    protected override void Show(RoundRunner runner, bool isNews)
    {
        base.Show(runner, isNews);
        nats.Send(Mirrors.SubjectOf(runner.Id), new Snapshot(runner.Epoch, runner.RoundSnapshot, isNews));
    }

    protected override void Close(RoundRunner runner)
    {
        nats.Send(Mirrors.SubjectOf(runner.Id), new Snapshot(runner.Epoch, null, IsNews: true));
        base.Close(runner);
        _ = LetGo(runner);
    }

    static string OrdersOf(string id) => $"rounds.{id}.orders";

    // The epoch was read before the lease was held. So a node that froze in between fails here, and cannot shut out its successor.
    async Task Claim(SnakeGame game, long resumesAt)
    {
        var id = game.Table.Id;
        if (Find(id) is not null || IsStopping || await leases.Hold(id) != true) return;
        var claimed = await store.Change(id, stored => stored.Epoch == game.Epoch && stored.Table.Status != Status.Finished ? stored with { Epoch = stored.Epoch + 1 } : Refusal.StaleVersion);
        if (claimed.Value is null) return;

        var inbox = await nats.Connection.SubscribeCoreAsync<byte[]>(OrdersOf(id));
        await base.Open(claimed.Value, resumesAt);
        if (Find(id) is { } runner && inboxes.TryAdd(runner, inbox)) _ = Answer(id, inbox);
        else await inbox.DisposeAsync();
    }

    async Task Answer(string id, INatsSub<byte[]> inbox)
    {
        await foreach (var message in inbox.Msgs.ReadAllAsync())
        {
            try
            {
                await message.ReplyAsync(NodeMessages.Pack(await Obey(id, NodeMessages.Unpack<Order>(message.Data)!)));
            }
            catch (Exception error) when (error is StorageException or NatsException or OperationCanceledException)
            {
                // The sender takes silence for a round that is not running.
            }
        }
    }

    async Task LetGo(RoundRunner runner)
    {
        await leases.Release(runner.Id);
        if (inboxes.TryRemove(runner, out var inbox)) await inbox.DisposeAsync();
    }
}
