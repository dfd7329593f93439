namespace Games.Db;

/// <summary>One game's rows cannot be read as a game. The rest of the database is as good as ever.</summary>
internal sealed class DamagedGameException(Exception cause) : Exception(Explanation, cause)
{
    public const string Explanation =
        "This game's stored record is damaged, so it cannot be shown or played. Other games are not affected.";
}
