using System.Data;
using System.Diagnostics.CodeAnalysis;
using Games.Db;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;

namespace Games.Features.Players;

/// <summary>
/// Turns a visitor and the nickname that they sent into a player. Check the whole command first, and then save.
/// </summary>
internal sealed class Guests(
    Database database,
    SessionStore sessions,
    NewPlayers newPlayers,
    Presence presence,
    PlayerGames games,
    IEnumerable<INameRule> nameRules,
    IEnumerable<IOtherNames> otherNames
)
{
    static readonly Problem HasNoName = new(
        401,
        "You have no name here yet, or were logged out. Type a nickname, or log in."
    );

    /// <summary>
    /// Gives the visitor under the nickname that they sent, or the name that they have. This stores nothing.
    /// </summary>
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

    /// <summary>
    /// Stores a visitor under the first nickname that they give, and renames a guest who gives another.
    /// </summary>
    /// <returns>Null, or the problem if the name is not allowed, or the address has brought too many players.</returns>
    public async Task<Problem?> Save(HttpContext http, Player player)
    {
        var visitor = Visitor.Of(http);
        if (player == visitor.Player)
        {
            return null;
        }

        if (nameRules.Check(player.Name) is { } error)
        {
            return Problem.BadField("nickname", error);
        }

        var isNew = visitor.Player is null;
        if (isNew)
        {
            var overLimit = newPlayers.Admit(http.Address());
            if (overLimit is not null)
            {
                return overLimit;
            }
        }

        await database.Write(db =>
        {
            if (!isNew)
            {
                KeepNameInResults(db, player.Id);
            }

            sessions.SaveGuest(db, visitor, player);
        });
        presence.RecordCommand(player.Id);
        if (!isNew)
        {
            await games.ReloadAll(player.Id);
        }

        return null;
    }

    void KeepNameInResults(IDbConnection db, string guestId)
    {
        foreach (var source in otherNames)
        {
            source.KeepInResults(db, guestId);
        }

        // A cached game must not be stored again without the name that it now keeps.
        db.TouchGamesOf(guestId);
    }
}
