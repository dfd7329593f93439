using System.Diagnostics.CodeAnalysis;

namespace LivePages;

/// <summary>
/// Turns a visitor and the nickname that they sent into a player. A handler that takes a <see cref="Player"/> has this
/// done for it. Use it directly to check the whole command first, and only then store the guest.
/// </summary>
public sealed class Guests
{
    static readonly Problem HasNoName = new(
        401,
        T("You have no name here yet, or were logged out. Type a nickname, or log in.")
    );

    readonly Database database;
    readonly Sessions sessions;
    readonly NewPlayers newPlayers;
    readonly IEnumerable<INameRule> nameRules;
    readonly IEnumerable<IPlayerData> playerData;

    internal Guests(IServiceProvider services)
    {
        database = services.GetRequiredService<Database>();
        sessions = services.GetRequiredService<Sessions>();
        newPlayers = services.GetRequiredService<NewPlayers>();
        nameRules = services.GetServices<INameRule>();
        playerData = services.GetServices<IPlayerData>();
    }

    /// <summary>Raised once a visitor is stored under a new name.</summary>
    internal event Action<Visitor>? Named;

    /// <summary>Gives the visitor under the nickname that they sent, or the name that they have. This stores nothing.</summary>
    public static bool TryIdentify(
        Visitor visitor,
        string? nickname,
        [NotNullWhen(true)] out Player? player,
        [NotNullWhen(false)] out Problem? problem
    )
    {
        player = null;
        problem = null;
        if (visitor.IsAccount || visitor.FormerName is not null || nickname is null)
        {
            if (visitor.Player is null)
            {
                problem = HasNoName;
                return false;
            }

            player = visitor.Player;
            return true;
        }

        var (name, error) = Names.Nickname(nickname);
        if (error is not null)
        {
            problem = Problem.BadField("nickname", error);
            return false;
        }

        player = new Player(visitor.Id, name, PlayerKind.Guest);
        return true;
    }

    /// <summary>Why the app's <see cref="INameRule"/>s do not allow a new name, or null.</summary>
    public Text? CheckName(string name)
    {
        var error = nameRules.Select(rule => rule.Check(name)).FirstOrDefault(error => error is not null);
        return error is null ? null : T(error);
    }

    /// <summary>Counts one more player against the request's address, or gives a problem if that is one too many.</summary>
    public Problem? AdmitNewPlayer(HttpContext http) => newPlayers.Admit(http.Address());

    /// <summary>Stores a visitor under the first nickname that they give, and renames a guest who gives another.</summary>
    /// <returns>Null, or the problem if the name is not allowed, or the address has brought too many players.</returns>
    public async Task<Problem?> Save(HttpContext http, Player player)
    {
        var visitor = Visitor.Of(http);
        if (player == visitor.Player)
        {
            return null;
        }
        if (CheckName(player.Name) is { } error)
        {
            return Problem.BadField("nickname", error);
        }

        var overLimit = visitor.Player is null ? AdmitNewPlayer(http) : null;
        if (overLimit is not null)
        {
            return overLimit;
        }

        var renamedData = visitor.Player is null ? [] : playerData;
        await database.Write(db =>
        {
            foreach (var data in renamedData)
            {
                data.BeforeRename(db, player.Id);
            }

            sessions.SaveGuest(db, visitor, player);
        });

        Named?.Invoke(visitor with { Player = player });
        foreach (var data in renamedData)
        {
            await data.AfterRename(player.Id);
        }

        return null;
    }
}
