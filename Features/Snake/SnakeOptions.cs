using Games.Infrastructure.Guards;

namespace Games.Features.Snake;

internal sealed class SnakeOptions
{
    [ConfigurationKeyName("Limits:TurnsPerSecond")]
    public int TurnsPerSecond { get; set; } = 30;

    [ConfigurationKeyName("Limits:TurnBurst")]
    public int TurnBurst { get; set; } = 40;

    public Rate TurnRate => new(TurnsPerSecond, TurnBurst);
}
