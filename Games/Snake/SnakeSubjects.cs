namespace Games.Snake;

internal static class SnakeSubjects
{
    public const string HighScores = "scores";

    /// <summary>A round has ticked.</summary>
    public static string Arena(string id) => $"arenas.{id}";
}
