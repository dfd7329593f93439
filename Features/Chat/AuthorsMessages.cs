using System.Data;
using Games.Chat;

namespace Games.Features.Chat;

/// <summary>Deletes an account's messages with it: from every history, and from open pages.</summary>
internal sealed class AuthorsMessages(Conversations conversations, ChangeNotifier notifier) : IPlayerData
{
    // A message keeps the guest's id, which leads to the account.
    public void MoveToAccount(IDbConnection db, string guestId, string accountId) { }

    public void Delete(IDbConnection db, string playerId) => db.EraseMessagesBy(playerId);

    public async Task AfterDelete(IReadOnlyList<string> playerIds)
    {
        notifier.Notify(ChatRoom.CorrectionsSubject);
        if (conversations.LobbyHistory is JetStreamHistory lobby)
        {
            await lobby.TryEraseMessagesBy(playerIds);
        }
    }
}
