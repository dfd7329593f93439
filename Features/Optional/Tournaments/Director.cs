using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Turns.Live;

namespace Games.Features.Optional.Tournaments;

/// <summary>
/// Once a second: pairs whoever is free and here, and ends the tournaments whose time is up. Every node does this, and
/// the check inside each new game's transaction lets only one of them seat a player.
/// </summary>
internal sealed class Director(
    Database database,
    GameCatalog catalog,
    GameLifecycles lifecycles,
    TournamentStore tournaments,
    BusyPlayers busyPlayers,
    Timekeeper timekeeper,
    IPresence presence,
    ChangeNotifier notifier,
    TimeProvider clock,
    ILogger<Director> log
) : PeriodicJob(TimeSpan.FromSeconds(1), clock, log)
{
    // A player's move waits behind no more new games than this.
    const int GamesAtOnce = 16;

    // Someone who has watched their game end gets this long to see the result, go back to the standings, and pause.
    const int RestMs = 7_000;

    static readonly TableOptions PlayedToAResult = new()
    {
        AllowsTakebacks = false,
        AllowsAbort = false,
        AllowsRematch = false,
        AllowsAnalysis = false,
        HasFixedSeats = true,
    };

    // A running tournament has a deadline.
    protected override bool IsNeeded => !timekeeper.IsIdle;

    protected override async Task Run()
    {
        var now = await timekeeper.Now();
        var running = await database.Read(db => db.RunningTournaments());
        foreach (var tournament in running)
        {
            await Try(() => Direct(tournament, now), name: $"Tournament {tournament.Id}");
        }
    }

    static FreePlayer AsFreePlayer(Entrant entrant) =>
        new(entrant.Id, entrant.FreeSince, entrant.Games, entrant.LastOpponentId, entrant.StartBalance);

    static void RecordSeats(IDbConnection db, Table table, Entrant[] players)
    {
        foreach (var (seat, player) in players.Index())
        {
            var opponent = players[(seat + 1) % players.Length];
            var startBalance = player.StartBalance + (seat == 0 ? 1 : -1);
            db.UpdateEntrant(
                player with
                {
                    GameId = table.Id,
                    LastOpponentId = opponent.Id,
                    StartBalance = startBalance,
                }
            );
            db.SaveEntrantSeat(
                new EntrantSeatRow
                {
                    GameId = table.Id,
                    Seat = seat,
                    EntrantId = player.Id,
                }
            );
        }
    }

    async Task Direct(Tournament tournament, long now)
    {
        if (now >= tournament.EndsAt)
        {
            await database.Write(db => db.FinishTournament(tournament.Id));
            notifier.Notify([Tournament.SubjectOf(tournament.Id), Tournament.ListSubject]);
            return;
        }

        var free = await database.Read(db => FreeEntrants(db, tournament));
        var restingCount = free.RemoveAll(entrant => IsResting(entrant, now));

        // A guest may have joined, and then have registered as a bot.
        free.RemoveAll(entrant => entrant.Player.IsBotAccount && !tournament.TakesBots);
        var someonePlaying = await database.Read(db => db.PlayingEntrants(tournament.Id, count: 1));
        await StartGames(tournament, free, areOthersPlaying: someonePlaying.Count > 0 || restingCount > 0, now);
        if (catalog.Of(tournament.Kind).IsRealTime)
        {
            await ResumeHeats(tournament);
        }
    }

    List<Entrant> FreeEntrants(IDbConnection db, Tournament tournament)
    {
        var free = db.UnseatedEntrants(tournament.Id);
        free.RemoveAll(entrant => !presence.IsHere(entrant.PlayerId));
        free.RemoveAll(entrant => busyPlayers.IsBusy(db, entrant.PlayerId));
        return free;
    }

    Refusal? CheckStillFree(IDbConnection db, Tournament tournament, Entrant[] players)
    {
        var isRunning = db.FindTournament(tournament.Id)?.Status == Status.Playing;
        var areFree = players.All(player =>
            db.FindEntrant(player.Id) == player && !busyPlayers.IsBusy(db, player.PlayerId)
        );
        return isRunning && areFree ? null : Refusal.WriteConflict;
    }

    bool IsResting(Entrant entrant, long now) =>
        now - entrant.FreeSince < RestMs && entrant.LastGameId is { } id && presence.IsOnPage(entrant.PlayerId, id);

    async Task StartGames(Tournament tournament, List<Entrant> free, bool areOthersPlaying, long now)
    {
        var candidates = free.ConvertAll(AsFreePlayer);
        var game = catalog.Of(tournament.Kind);
        var groups = game.IsForGroups
            ? Pairing.Heats(candidates, game.MaxSeats(tournament.Terms.Choices), areOthersPlaying, now)
            : Pairing.Pairs(candidates, areOthersPlaying, now);
        groups.RemoveAll(group => group.Length < game.MinSeats);
        if (groups.Count == 0)
        {
            return;
        }

        var standings = await database.Read(db => db.FindStandings(tournament.Id)!);
        var byId = free.ToDictionary(entrant => entrant.Id);
        foreach (var batch in groups.Chunk(GamesAtOnce))
        {
            await Task.WhenAll(
                batch.Select(group => StartGame(standings, Array.ConvertAll(group, player => byId[player.Id])))
            );
            notifier.Notify(Tournament.SubjectOf(tournament.Id));
        }
    }

    async Task StartGame(Standings standings, Entrant[] players)
    {
        var tournament = standings.Tournament;
        var seats = players.Select(standings.SeatOf);
        var seating = new Seating(players[0].PlayerId, [.. seats])
        {
            Terms = tournament.Terms,
            Options = PlayedToAResult,
        };
        var creation = new Creation(
            Check: db => CheckStillFree(db, tournament, players),
            AlsoWrite: (db, table) => RecordSeats(db, table, players)
        );
        await lifecycles[tournament.Kind].Create(seating, creation);
    }

    // After a restart a round waits for a player to open its page. Here nobody can go on until it has ended.
    async Task ResumeHeats(Tournament tournament)
    {
        var playing = await database.Read(db => db.PlayingEntrants(tournament.Id, Tournament.MaxEntrants));

        // A round forgets in a restart who was to be taken out of it.
        foreach (var removed in playing.Where(entrant => entrant.Removed))
        {
            await tournaments.EndGameOf(removed.Id);
        }

        var onePerHeat = playing
            .Where(entrant => presence.IsHere(entrant.PlayerId))
            .DistinctBy(entrant => entrant.GameId);
        foreach (var entrant in onePerHeat)
        {
            await lifecycles[tournament.Kind].Resume(entrant.GameId!, entrant.PlayerId);
        }
    }
}
