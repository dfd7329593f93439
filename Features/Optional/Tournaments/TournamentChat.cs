using Games.Features.Chat;

namespace Games.Features.Optional.Tournaments;

internal sealed class TournamentChat(Database database) : IChatHost
{
    public string RoutePrefix => Tournament.RoutePrefix;

    public Refusal Unknown => TournamentRefusals.Unknown;

    public static ChatScope ScopeOf(string id) =>
        new(id, $"{Tournament.RoutePrefix}/{id}/chat") { HasDeleteButtons = true };

    public Task<ChatScope?> Find(string id) =>
        database.Read(db =>
        {
            if (db.FindTournament(id) is null)
            {
                return null;
            }

            var entrants = db.RenamedOrRemovedEntrants(id);
            return ScopeOf(id) with
            {
                Aliases = entrants
                    .Where(entrant => entrant.Alias is not null)
                    .ToDictionary(entrant => entrant.PlayerId, entrant => entrant.Alias!),
                ShutOut = [.. entrants.Where(entrant => entrant.Removed).Select(entrant => entrant.PlayerId)],
            };
        });
}
