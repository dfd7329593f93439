using System.Data;
using Games.Features.Auth;
using Games.Features.Shared.GamePages;

namespace Games.Features.Optional.Challenges;

/// <summary>
/// Who may keep a seat for whom. A challenge is only a game with such a seat, so this is all that it adds.
/// </summary>
internal sealed class ChallengeRules(Database database, TimeProvider clock) : IChallenges, IGameListener, IPlayerData
{
    const int WindowMs = 10 * 60_000;
    const int MaxUnacceptedFromOne = 3;

    // Anyone can become a new guest at will, so all guests together count as a few people.
    const int MaxUnacceptedFromGuests = 6;
    const int MaxOpen = 10;

    public async Task<Outcome<Player>> FindOpponent(string name, Player challenger)
    {
        var account = await database.Read(db => db.FindAccount(Names.Key(name)));
        if (account is not { Banned: false })
        {
            return new Refusal(
                RefusalKind.BadInput,
                T("opponent must be the name of an account, and there is none of that name.")
            );
        }
        if (account.PlayerId == challenger.Id)
        {
            return new Refusal(RefusalKind.BadInput, T("You cannot challenge yourself."));
        }
        return account.Player;
    }

    public Refusal? Check(IDbConnection db, Player challenger, Player opponent)
    {
        if (!db.TakesChallenges(opponent.Id))
        {
            return new Refusal(RefusalKind.NotAllowed, T("{name} does not take challenges.", opponent.Name));
        }

        var all = db.ChallengesTo(opponent.Id);
        if (all.Exists(challenge => challenge.IsOpen && challenge.FromId == challenger.Id))
        {
            return Refusal.NotNow(
                T("You have challenged {name} already. Wait for the answer, or cancel that game.", opponent.Name)
            );
        }

        var recent = all.FindAll(challenge => challenge.MadeAt > clock.Now() - WindowMs);
        var isTooOften = recent.Count(challenge => challenge.FromId == challenger.Id) >= MaxUnacceptedFromOne;
        var fromGuests = recent.Count(challenge => challenge.Kind == PlayerKind.Guest);
        var isOneGuestTooMany = challenger.Kind == PlayerKind.Guest && fromGuests >= MaxUnacceptedFromGuests;
        if (isTooOften || isOneGuestTooMany || recent.Count(challenge => challenge.IsOpen) >= MaxOpen)
        {
            return new Refusal(
                RefusalKind.OverLimit,
                T("{name} has had too many challenges. Try again in a few minutes.", opponent.Name)
            );
        }
        return null;
    }

    public void Record(IDbConnection db, string gameId, Player challenger, Player opponent) =>
        db.AddChallenge(gameId, challenger.Id, opponent.Id, clock.Now(), since: clock.Now() - WindowMs);

    public void GameStarted(IDbConnection db, IGame game, long now) => db.DeleteAcceptedChallenges(game.Table.Id);

    public void MoveToAccount(IDbConnection db, string guestId, string accountId) =>
        db.MoveChallenges(guestId, accountId);

    public void Delete(IDbConnection db, string playerId) => db.DeleteChallengesOf(playerId);
}
