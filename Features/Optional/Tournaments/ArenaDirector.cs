using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;

namespace Games.Features.Optional.Tournaments;

/// <summary>Pairs whoever is free and here, and ends an arena whose time is up.</summary>
internal sealed class ArenaDirector(
    Database database,
    GameCatalog catalog,
    TournamentGames games,
    BusyPlayers busyPlayers,
    IPresence presence,
    ChangeNotifier notifier
)
{
    public async Task Direct(Tournament tournament, GameDescriptor game, long now)
    {
        if (now >= tournament.EndsAt)
        {
            await database.Write(db => db.FinishTournament(tournament.Id));
            notifier.Notify([Tournament.SubjectOf(tournament.Id), Tournament.ListSubject]);
            return;
        }
        var groups = await database.Read(db => ChooseGroups(db, tournament, tournament.SizeIn(game), now));
        if (groups.Count == 0)
        {
            return;
        }
        var standings = await database.Read(db => Standings.Find(db, catalog, tournament.Id)!);
        foreach (var batch in groups.Chunk(TournamentGames.GamesAtOnce))
        {
            await Task.WhenAll(batch.Select(players => games.Start(standings, players, new Creation())));
            notifier.Notify(Tournament.SubjectOf(tournament.Id));
        }
    }

    List<Entrant[]> ChooseGroups(IDbConnection db, Tournament tournament, TableSize size, long now)
    {
        var free = db.UnseatedEntrants(tournament.Id);
        free.RemoveAll(entrant => !presence.IsHere(entrant.PlayerId));
        free.RemoveAll(entrant => busyPlayers.IsBusy(db, entrant.PlayerId));
        // A guest may have joined, and then have registered as a bot.
        free.RemoveAll(entrant => entrant.Player.IsBotAccount && !tournament.TakesBots);
        var resting = free.RemoveAll(entrant => games.IsResting(entrant, now));
        if (free.Count < size.Min)
        {
            return [];
        }

        var playing = db.PlayingEntrants(tournament.Id, count: 2 * ArenaPairing.SmallField);
        var others = resting + playing.Count(entrant => entrant.WantsGames);
        var isSmall = free.Count + others <= ArenaPairing.SmallField;
        // In a small field the choice of opponents is worth those few seconds.
        if (isSmall && resting > 0)
        {
            return [];
        }
        var candidates = free.ConvertAll(entrant => new FreePlayer(
            entrant.Id,
            entrant.FreeSince,
            entrant.Games,
            entrant.LastOpponentId,
            entrant.StartBalance
        )
        {
            OpponentIds = isSmall ? db.OpponentIdsOf(entrant.Id) : [],
        });
        var groups = size.HasHeats
            ? ArenaPairing.Heats(candidates, size.Max, others, now)
            : ArenaPairing.Pairs(candidates, areOthersPlaying: others > 0, now);
        var byId = free.ToDictionary(entrant => entrant.Id);
        return
        [
            .. groups
                .Where(group => group.Length >= size.Min)
                .Select(group => Array.ConvertAll(group, player => byId[player.Id])),
        ];
    }
}
