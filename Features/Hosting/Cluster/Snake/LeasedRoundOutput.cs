using Games.Snake;
using Games.Snake.Live;
using NATS.Client.Core;

namespace Games.Features.Hosting.Cluster.Snake;

/// <summary>
/// The output of a round that this node holds the lease for. It saves only under its own epoch, and shows every node.
/// </summary>
/// <param name="inbox">The subscription on which other nodes send their players' commands.</param>
internal sealed class LeasedRoundOutput(
    string id,
    long epoch,
    INatsSub<byte[]> inbox,
    Store<SnakeGame> store,
    ChangeNotifier notifier,
    Database database,
    IMessaging messaging,
    Leases leases
) : RoundOutput(id, store, notifier)
{
    static readonly Refusal TakenOver = Refusal.NotNow("Another node runs this round now.");

    // A takeover raises the epoch and the revision together. So if the epoch is still ours after the game was read, a
    // write that is guarded by that game's revision cannot land after a takeover.
    public override async Task<Outcome<SnakeGame>> Commit(Func<SnakeGame, SnakeGame> rule)
    {
        while (true)
        {
            var read = await Store.Find(Id);
            var storedEpoch = await database.Read(db => db.EpochOf(Id));
            if (read is null || storedEpoch != epoch)
            {
                return TakenOver;
            }

            var outcome = await Store.Change(Id, game =>
                game.Table.Revision == read.Table.Revision ? rule(game) : Refusal.WriteConflict
            );
            if (outcome.Refusal != Refusal.WriteConflict)
            {
                return outcome;
            }
        }
    }

    public override void Show(RoundRunner runner, bool isMoreThanBoard)
    {
        base.Show(runner, isMoreThanBoard);
        messaging.Send(RoundMirrors.SubjectOf(Id), new PublishedRound(epoch, runner.Snapshot, isMoreThanBoard));
    }

    public override void Close()
    {
        messaging.Send(RoundMirrors.SubjectOf(Id), new PublishedRound(epoch, Snapshot: null, IsMoreThanBoard: true));
        base.Close();
        _ = Release();
    }

    public async Task Release()
    {
        await leases.Release(Id);
        await inbox.DisposeAsync();
    }
}
