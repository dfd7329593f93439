using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Games.Features.Snake;

internal sealed class SnakeOptions
{
    [ConfigurationKeyName("Limits:TurnsPerSecond")]
    [Description("Turns of a snake a second, for a player")]
    [Range(1, 100_000_000)]
    public int TurnsPerSecond { get; set; } = 30;

    [ConfigurationKeyName("Limits:TurnBurst")]
    [Description("Turns of a snake at once, for a player")]
    [Range(1, 100_000_000)]
    public int TurnBurst { get; set; } = 40;
}
