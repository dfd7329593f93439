using System.Collections.Concurrent;
using Games.Snake;
using Games.Snake.Live;
using NATS.Client.Core;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>Runs a round here only under its lease, and reaches the rounds that run on other nodes.</summary>
internal sealed class SharedRounds(
    Store<SnakeGame> store,
    ChangeNotifier notifier,
    IPresence presence,
    SteadyClock clock,
    ILogger<LiveRounds> log,
    Database database,
    IMessaging nats,
    Leases leases,
    RoundMirrors mirrors
) : LiveRounds(store, notifier, presence, clock, log)
{
    /// <summary>A node that stops names each round that it has let go of.</summary>
    public const string VacanciesSubject = "rounds.vacant";

    static readonly NatsSubOpts ReplyOptions = new() { Timeout = TimeSpan.FromMilliseconds(500) };

    // The claims that are under way, so that requests which come together share one.
    readonly ConcurrentDictionary<string, Lazy<Task>> claims = new();

    public override async ValueTask<RoundSnapshot?> SnapshotOf(string id)
    {
        if (RunnerOf(id) is { } runner)
        {
            return runner.Snapshot;
        }

        if (mirrors.Latest(id) is { } published)
        {
            return published.Snapshot;
        }

        var reply = await Send(id, new RoundMessage(RoundMessageKind.Report));
        return reply?.Snapshot;
    }

    public override async Task<RoundReply?> Send(string id, RoundMessage message)
    {
        if (RunnerOf(id) is not null || !nats.IsUp)
        {
            return await Execute(id, message);
        }

        try
        {
            var request = NodeMessages.Pack(message);
            var reply = await nats.Connection!.RequestAsync<byte[], byte[]>(
                MessagesSubject(id),
                request,
                replyOpts: ReplyOptions
            );
            return NodeMessages.Unpack<RoundReply>(reply.Data);
        }
        catch (Exception error) when (error is NatsException or OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Takes over a round if no node has its lease.</summary>
    /// <param name="countdownMs">The time that its players get before it goes on.</param>
    public async Task Adopt(string id, int countdownMs)
    {
        var hasLease = await TryTakeLease(id);
        if (!hasLease)
        {
            return;
        }

        var game = await Store.FindIfSound(id);
        if (game is not { Table.Status: Status.Countdown or Status.Playing })
        {
            return;
        }

        var isStillCountingDown = game.StartsAt > Clock.Now();
        await Open(game, resumesAt: isStillCountingDown ? 0 : Clock.Now() + countdownMs);
    }

    public async Task RenewLease(RoundRunner runner)
    {
        var isHeld = await leases.Hold(runner.Id);
        if (isHeld == false)
        {
            runner.Stop();
        }
        else
        {
            // Mirrors take silence for a dead owner, even while a round stands still.
            runner.Output.Show(runner, isMoreThanBoard: false);
        }
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(Runners.Select(HandOver));
    }

    protected override async Task Open(SnakeGame game, long resumesAt)
    {
        var id = game.Table.Id;
        var claim = claims.GetOrAdd(id, _ => new Lazy<Task>(() => Claim(id, resumesAt)));
        try
        {
            await claim.Value;
        }
        finally
        {
            claims.TryRemove(new(id, claim));
        }
    }

    static string MessagesSubject(string id) => $"rounds.{id}.orders";

    async Task<bool> TryTakeLease(string id)
    {
        if (RunnerOf(id) is not null || IsStopping)
        {
            return false;
        }

        var isHeld = await leases.Hold(id);
        return isHeld == true;
    }

    async Task Claim(string id, long resumesAt)
    {
        // The epoch is read before the lease is taken. So a node that freezes in between fails to raise it, and cannot
        // shut out its successor.
        var epoch = await database.Read(db => db.EpochOf(id));
        if (epoch is null)
        {
            return;
        }

        var hasLease = await TryTakeLease(id);
        if (!hasLease)
        {
            return;
        }

        var isRaised = await database.Write(db => db.RaiseEpoch(id, from: epoch.Value));
        if (!isRaised)
        {
            return;
        }

        var game = await Store.Find(id);
        if (game is null)
        {
            return;
        }

        var inbox = await nats.Connection!.SubscribeCoreAsync<byte[]>(MessagesSubject(id));
        var output = new LeasedRoundOutput(id, epoch.Value + 1, inbox, Store, Notifier, database, nats, leases);
        var isAdded = TryAddRunner(game, resumesAt, output);
        if (isAdded)
        {
            _ = AnswerMessages(id, inbox);
        }
        else
        {
            await inbox.DisposeAsync();
        }
    }

    async Task AnswerMessages(string id, INatsSub<byte[]> inbox)
    {
        await foreach (var received in inbox.Msgs.ReadAllAsync())
        {
            try
            {
                var reply = await Execute(id, NodeMessages.Unpack<RoundMessage>(received.Data)!);
                await received.ReplyAsync(NodeMessages.Pack(reply));
            }
            catch (Exception error) when (error is StorageException or NatsException or OperationCanceledException)
            {
                // The sender takes silence for a round that is not running.
            }
        }
    }

    async Task HandOver(RoundRunner runner)
    {
        await ((LeasedRoundOutput)runner.Output).Release();
        nats.Send(VacanciesSubject, runner.Id);
    }
}
