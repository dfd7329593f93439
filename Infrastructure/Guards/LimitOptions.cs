namespace Games.Infrastructure.Guards;

internal readonly record struct Rate(int PerSecond, int Burst);

internal sealed class LimitOptions
{
    [ConfigurationKeyName("Limits:Enabled")]
    public bool Enabled { get; set; } = true;

    [ConfigurationKeyName("Limits:CommandsPerSecond")]
    public int CommandsPerSecond { get; set; } = 10;

    [ConfigurationKeyName("Limits:CommandBurst")]
    public int CommandBurst { get; set; } = 20;

    [ConfigurationKeyName("Limits:FailedLoginsPerName")]
    public int FailedLoginsPerName { get; set; } = 10;

    [ConfigurationKeyName("Limits:FailedLoginsPerAddress")]
    public int FailedLoginsPerAddress { get; set; } = 100;

    [ConfigurationKeyName("Limits:NewPlayersPerMinute")]
    public int NewPlayersPerMinute { get; set; } = 120;

    [ConfigurationKeyName("Limits:UnfinishedGames")]
    public int UnfinishedGames { get; set; } = 50;

    [ConfigurationKeyName("Limits:StreamsPerPlayer")]
    public int StreamsPerPlayer { get; set; } = 30;

    [ConfigurationKeyName("Limits:StreamsPerAddress")]
    public int StreamsPerAddress { get; set; } = 500;
}
