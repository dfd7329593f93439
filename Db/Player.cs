namespace Games.Db;

internal enum PlayerKind
{
    Guest,
    Account,
    Deleted,
    Bot,
}

internal sealed record Player(string Id, string Name, PlayerKind Kind)
{
    public const string DeletedName = "Deleted player";

    public const string BannedName = "Banned player";

    /// <summary>A deleted account has no stored name.</summary>
    public string Name { get; private init; } = Kind == PlayerKind.Deleted ? DeletedName : Name;

    /// <summary>How strongly the built-in computer plays as this player. Null for people and for other bots.</summary>
    public int? ComputerLevel { get; init; }

    public Player Named(string name) => Kind == PlayerKind.Deleted ? this : this with { Name = name };
}
