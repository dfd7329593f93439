using System.Text.Json;

namespace Games.Tests.Support;

/// <summary>The export of either game, as a script would read it.</summary>
internal sealed record Export(
    string Status,
    int? Winner,
    int Version,
    string Moves,
    ExportedPlayer[] Players,
    string? Reason,
    long[]? ClockMs,
    int Width,
    int TickMs,
    int Tick,
    int[][] Food,
    ExportedSnake[] Snakes,
    int? You
)
{
    public string Json { get; private init; } = "";

    public static Export Parse(string json) =>
        JsonSerializer.Deserialize<Export>(json, JsonSerializerOptions.Web)! with
        {
            Json = json,
        };
}

internal sealed record ExportedPlayer(string Name);

internal sealed record ExportedSnake(string Name, bool Alive, int Score, string Heading, int[][] Body);

internal static class GamePaths
{
    /// <summary>The id in a game's path.</summary>
    public static string Id(this string gamePath) => Path.GetFileName(gamePath);
}
