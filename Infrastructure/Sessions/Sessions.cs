using System.Data;

namespace LivePages;

/// <summary>The rows behind the session cookie. A session has one only once its visitor has a name.</summary>
public sealed class Sessions(Database database, TimeProvider clock, IServiceProvider services)
{
    internal static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    long Expiry => clock.Now() + (long)Lifetime.TotalMilliseconds;

    /// <summary>Gives the browser this visitor's cookie in place of the one that it has.</summary>
    public static Task IssueCookie(HttpContext http, Visitor visitor) => http.IssueCookie(visitor);

    /// <summary>Adds a session with no cookie, for a token. It lasts until it is ended.</summary>
    public static void AddLasting(IDbConnection db, string sessionId, string playerId) =>
        db.AddSession(sessionId, playerId, expiresAt: long.MaxValue);

    /// <summary>Ends a player's sessions, but for one. Their streams end within a second, on every server.</summary>
    public static void EndAllOf(IDbConnection db, string playerId, string keptSessionId = "") =>
        db.EndSessionsOf(playerId, keptSessionId);

    /// <summary>Whether a session is still this player's. Ask it in the transaction that gives the session something lasting.</summary>
    public bool IsAlive(IDbConnection db, string sessionId, string playerId)
    {
        var row = db.FindCookie(playerId, sessionId);
        return row.OwnerId == playerId && !row.Banned && row.ExpiresAt > clock.Now();
    }

    /// <summary>Ends one session. Its streams end within a second, on every server.</summary>
    public static void EndOne(IDbConnection db, string sessionId) => db.EndSessionElsewhere(sessionId);

    /// <summary>Who a cookie stands for, or null if its session has ended or expired.</summary>
    internal async Task<Visitor?> Find(string playerId, string sessionId)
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

        if (row.OwnerId != playerId || row.Name is null)
        {
            return null;
        }

        var isAlive = row.ExpiresAt > clock.Now();
        if (!isAlive && row.Kind == PlayerKind.Guest)
        {
            isAlive = await database.Write(db => ExtendIfAwaited(db, sessionId, playerId));
        }
        if (!isAlive)
        {
            return null;
        }
        return new Visitor(playerId, sessionId, new Player(playerId, row.Name, row.Kind))
        {
            FormerName = row.FormerName,
        };
    }

    /// <summary>A full disk must not keep anyone from looking at a page, so failing is no error.</summary>
    internal async Task<bool> TryExtend(Visitor visitor)
    {
        var extending = database.Write(db => db.ExtendSession(visitor.SessionId, Expiry));
        await extending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return extending.IsCompletedSuccessfully;
    }

    /// <summary>Ends a visitor's session, as logging out does.</summary>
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
    internal void SaveGuest(IDbConnection db, Visitor visitor, Player guest)
    {
        db.SaveGuest(guest, clock.Now());
        db.AddSession(visitor.SessionId, guest.Id, Expiry);
    }

    /// <summary>Deletes the sessions that have expired, but for those of guests whom something waits for.</summary>
    internal void DeleteExpired(IDbConnection db)
    {
        foreach (var (sessionId, guestId) in db.ExpiredSessionsOfGuests(clock.Now()))
        {
            ExtendIfAwaited(db, sessionId, guestId);
        }
        db.DeleteExpiredSessions(clock.Now());
    }

    bool ExtendIfAwaited(IDbConnection db, string sessionId, string guestId)
    {
        // These are looked up here, because one of them may itself need this class.
        var isAwaited = services.GetServices<IPlayerData>().Any(data => data.WaitsFor(db, guestId));
        if (isAwaited)
        {
            db.ExtendSession(sessionId, Expiry);
        }
        return isAwaited;
    }
}
