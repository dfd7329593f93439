using System.Threading.Channels;

namespace Games.Tables;

/// <summary>Does some work for each player who has just come or gone, one at a time.</summary>
internal abstract class WhereaboutsFollower(IPresence presence, ILogger log) : BackgroundService
{
    readonly Channel<string> playerIds = Channel.CreateUnbounded<string>();

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        presence.WhereaboutsChanged += Queue;
        return base.StartAsync(cancellationToken);
    }

    protected abstract Task Follow(string playerId);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var playerId in playerIds.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await Follow(playerId);
            }
            catch (StorageException error)
            {
                log.LogWarning("{Job} could not follow a player: {Reason}", GetType().Name, error.Message);
            }
            catch (Exception error)
            {
                log.LogError(error, "{Job} failed for the player {Id}", GetType().Name, playerId);
            }
        }
    }

    void Queue(IReadOnlyCollection<string> changed)
    {
        foreach (var playerId in changed)
        {
            playerIds.Writer.TryWrite(playerId);
        }
    }
}
