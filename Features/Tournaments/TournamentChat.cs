using Games.Db;
using Games.Features.Chat;

namespace Games.Features.Tournaments;

internal sealed class TournamentChat(Database database) : IChatHost
{
    public string RoutePrefix => Tournament.RoutePrefix;

    public Task<HostedChat?> Find(string id) =>
        database.Read(db =>
        {
            if (db.FindTournament(id) is null)
            {
                return null;
            }

            var entrants = db.RenamedOrRemovedEntrants(id);
            return new HostedChat(this, id)
            {
                Aliases = entrants
                    .Where(entrant => entrant.Alias is not null)
                    .ToDictionary(entrant => entrant.PlayerId, entrant => entrant.Alias!),
                ShutOut = [.. entrants.Where(entrant => entrant.Removed).Select(entrant => entrant.PlayerId)],
            };
        });
}
