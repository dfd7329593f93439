using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace LivePages;

internal sealed class LimitOptions
{
    [ConfigurationKeyName("Limits:Enabled")]
    [Description("False lifts all the limits")]
    public bool Enabled { get; set; } = true;

    [ConfigurationKeyName("Limits:CommandsPerSecond")]
    [Description("Commands a second, for a player")]
    [Range(1, 100_000_000)]
    public int CommandsPerSecond { get; set; } = 10;

    [ConfigurationKeyName("Limits:CommandBurst")]
    [Description("Commands at once, for a player")]
    [Range(1, 100_000_000)]
    public int CommandBurst { get; set; } = 20;

    [ConfigurationKeyName("Limits:NewPlayersPerMinute")]
    [Description("New guests and accounts a minute, for an address")]
    [Range(1, 100_000_000)]
    public int NewPlayersPerMinute { get; set; } = 120;

    [ConfigurationKeyName("Limits:StreamsPerPlayer")]
    [Description("Open pages, for a player")]
    [Range(1, 100_000_000)]
    public int StreamsPerPlayer { get; set; } = 30;

    [ConfigurationKeyName("Limits:StreamsPerAddress")]
    [Description("Open pages, for an address")]
    [Range(1, 100_000_000)]
    public int StreamsPerAddress { get; set; } = 500;
}
