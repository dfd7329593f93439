namespace Games.Db;

internal enum PlayerKind
{
    Guest,
    Account,
    Deleted,

    /// <summary>One of the server's own: the computer, or a snake.</summary>
    Bot,

    /// <summary>An account that someone's program plays with.</summary>
    BotAccount,
}

internal sealed record Player(string Id, string Name, PlayerKind Kind)
{
    public const string DeletedName = "Deleted player";

    public const string BannedName = "Banned player";

    /// <summary>A deleted account has no stored name.</summary>
    public string Name { get; private init; } = Kind == PlayerKind.Deleted ? DeletedName : Name;

    /// <summary>How strongly the built-in computer plays as this player. Null for people and for other bots.</summary>
    public int? ComputerLevel { get; init; }

    public bool HasAccount => Kind is PlayerKind.Account or PlayerKind.BotAccount;
    public bool IsBotAccount => Kind == PlayerKind.BotAccount;

    /// <summary>The word that stands beside the name of a guest or a bot.</summary>
    public string? Badge =>
        Kind switch
        {
            PlayerKind.Guest => "guest",
            PlayerKind.Bot or PlayerKind.BotAccount => "bot",
            _ => null,
        };

    /// <summary>The name for plain text, where a bot's account has no badge to mark it.</summary>
    public string MarkedName => IsBotAccount ? $"{Name} (bot)" : Name;

    public Player Named(string name) => Kind == PlayerKind.Deleted ? this : this with { Name = name };
}
