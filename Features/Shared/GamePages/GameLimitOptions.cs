using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Games.Features.Shared.GamePages;

internal sealed class GameLimitOptions
{
    [ConfigurationKeyName("Limits:UnfinishedGames")]
    [Description("Unfinished games, for a player")]
    [Range(1, 100_000_000)]
    public int UnfinishedGames { get; set; } = 50;
}
