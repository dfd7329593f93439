using Games.Infrastructure.Hosting;

namespace Games.Infrastructure.Guards;

internal readonly record struct Rate(int PerSecond, int Burst);

/// <summary>The settings under <c>Limits</c>.</summary>
internal sealed class LimitSettings(SettingReader read)
{
    public bool Enabled { get; } = read.Flag("Limits:Enabled", true);
    public Rate Commands { get; } = new(read.Count("Limits:CommandsPerSecond", 10), read.Count("Limits:CommandBurst", 20));
    public Rate Turns { get; } = new(read.Count("Limits:TurnsPerSecond", 30), read.Count("Limits:TurnBurst", 40));
    public Rate Chat { get; } = new(read.Count("Limits:ChatPerSecond", 1), read.Count("Limits:ChatBurst", 5));
    public int FailedLoginsPerName { get; } = read.Count("Limits:FailedLoginsPerName", 10);
    public int FailedLoginsPerAddress { get; } = read.Count("Limits:FailedLoginsPerAddress", 100);
    public int NewPlayersPerMinute { get; } = read.Count("Limits:NewPlayersPerMinute", 120);
    public int UnfinishedGames { get; } = read.Count("Limits:UnfinishedGames", 50);
    public int StreamsPerPlayer { get; } = read.Count("Limits:StreamsPerPlayer", 30);
    public int StreamsPerAddress { get; } = read.Count("Limits:StreamsPerAddress", 500);
}
