using System.Text.Json.Serialization;

namespace LivePages;

/// <summary>What kind of player someone is.</summary>
public enum PlayerKind
{
    /// <summary>Someone who has only given a nickname.</summary>
    Guest,

    /// <summary>Someone who has registered.</summary>
    Account,

    /// <summary>An account that was deleted.</summary>
    Deleted,

    /// <summary>A player that the server itself plays.</summary>
    Bot,

    /// <summary>An account that someone's program plays with.</summary>
    BotAccount,
}

/// <summary>A visitor who has a name. A handler that takes one is given its caller, who is first stored as a guest under the
/// field <c>nickname</c> if they have sent one.</summary>
public sealed record Player(string Id, string Name, PlayerKind Kind)
{
    /// <summary>What a deleted account is shown as.</summary>
    public const string DeletedName = "Deleted player";

    /// <summary>What a banned player is shown as.</summary>
    public const string BannedName = "Banned player";

    /// <summary>A deleted account has no stored name.</summary>
    public string Name { get; private init; } = Kind == PlayerKind.Deleted ? DeletedName : Name;

    /// <summary>Whether they can log in.</summary>
    public bool HasAccount => Kind is PlayerKind.Account or PlayerKind.BotAccount;

    /// <summary>Whether this is an account for someone's program.</summary>
    public bool IsBotAccount => Kind == PlayerKind.BotAccount;

    /// <summary>The word that stands beside the name of a guest or a bot.</summary>
    public Text? Badge =>
        Kind switch
        {
            PlayerKind.Guest => T("guest"),
            PlayerKind.Bot or PlayerKind.BotAccount => T("bot"),
            _ => null,
        };

    /// <summary>The name for a page. The app's own words are translated: a bot's name, or what stands in for a name.</summary>
    [JsonIgnore]
    public Text ShownName => Kind == PlayerKind.Bot ? T(Name) : Shown(Name);

    /// <summary>The name for plain text, where a bot's account has no badge to mark it.</summary>
    public Text MarkedName => IsBotAccount ? T("{name} (bot)", Name) : ShownName;

    /// <summary>Like <see cref="ShownName"/>, for a name that is kept without its player.</summary>
    public static Text Shown(string name) =>
        name switch
        {
            DeletedName => T("Deleted player"),
            BannedName => T("Banned player"),
            _ => Verbatim(name),
        };

    /// <summary>The same player under another name.</summary>
    public Player Named(string name) => Kind == PlayerKind.Deleted ? this : this with { Name = name };

    /// <summary>Minimal APIs call this. The library puts the stored player in its place before the handler runs.</summary>
    public static ValueTask<Player?> BindAsync(HttpContext http) =>
        new(new Player(Visitor.Of(http).Id, "", PlayerKind.Guest));
}
