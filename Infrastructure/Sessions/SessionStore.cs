using System.Data;
using Games.Db;

namespace Games.Infrastructure.Sessions;

/// <summary>The rows behind the session cookie. A session has one only once its visitor has a name.</summary>
internal sealed class SessionStore(Database database, TimeProvider clock)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    long Expiry => clock.Now() + (long)Lifetime.TotalMilliseconds;

    /// <summary>Who a cookie stands for, or null if its session has ended or expired.</summary>
    public async Task<Visitor?> Find(string playerId, string sessionId)
    {
        var row = await database.ReadOneStatement(db => db.FindCookie(playerId, sessionId));
        if (row is { ExpiresAt: null, Name: null })
        {
            // A visitor who has not given a name has neither row.
            return new Visitor(playerId, sessionId, Player: null);
        }

        if (row.Banned)
        {
            return Visitor.Banned(playerId, sessionId);
        }

        var isAlive = row.OwnerId == playerId && row.ExpiresAt > clock.Now();
        if (!isAlive || row.Name is null)
        {
            return null;
        }
        return new Visitor(playerId, sessionId, new Player(playerId, row.Name, row.Kind))
        {
            FormerName = row.FormerName,
        };
    }

    /// <summary>A full disk must not keep anyone from looking at a page, so failing is no error.</summary>
    public async Task<bool> TryExtend(Visitor visitor)
    {
        var extending = database.Write(db => db.ExtendSession(visitor.SessionId, Expiry));
        await extending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return extending.IsCompletedSuccessfully;
    }

    public Task End(Visitor visitor) =>
        database.Write(db =>
        {
            db.EndSession(visitor.SessionId, Expiry);
            db.RecordLogOut(visitor.Id, clock.Now());
        });

    /// <summary>
    /// Ends a visitor's session and starts another, so that whoever knew the old cookie gains nothing.
    /// </summary>
    public Visitor Replace(IDbConnection db, Visitor before, Player player)
    {
        var after = Visitor.New() with { Id = player.Id, Player = player };
        db.EndSession(before.SessionId, Expiry);
        db.AddSession(after.SessionId, player.Id, Expiry);
        return after;
    }

    /// <summary>Stores a visitor as a guest, or gives a guest a new name.</summary>
    public void SaveGuest(IDbConnection db, Visitor visitor, Player guest)
    {
        db.SaveGuest(guest, clock.Now());
        db.AddSession(visitor.SessionId, guest.Id, Expiry);
    }
}
