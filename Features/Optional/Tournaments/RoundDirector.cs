using System.Data;
using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.Catalog;
using Games.Turns;

namespace Games.Features.Optional.Tournaments;

/// <summary>Takes a tournament of rounds, or a knockout, from each round to the next. It waits for nobody for long.</summary>
internal sealed class RoundDirector(
    Database database,
    GameCatalog catalog,
    GameLifecycles lifecycles,
    TournamentGames games,
    BusyPlayers busyPlayers,
    IPresence presence,
    ChangeNotifier notifier
)
{
    // A game starts after this long without a player who is not looking. They can still make their first move.
    const int WaitForLateMs = 15_000;

    // A player who is in another game, or a pair who have both gone, lose after this long.
    const int WaitForBusyMs = 120_000;

    // Someone who is paused, and still on the site, has this long to press "Play again" if nothing can go on without them.
    const int WaitForPausedMs = 60_000;

    public async Task Direct(string id, long now)
    {
        var standings = await database.Read(db => Standings.Find(db, catalog, id)!);
        await CallOffUnwantedGames(standings);

        if (HasNextStep(standings, now))
        {
            await database.Write(db => TakeNextStep(db, id, now));
            standings = await database.Read(db => Standings.Find(db, catalog, id)!);
            notifier.Notify(Tournament.SubjectOf(id));
        }
        if (standings.Tournament.Status == Status.Finished)
        {
            notifier.Notify(Tournament.ListSubject);
            return;
        }

        var waiting = standings.Pairings.Where(pairing => !pairing.IsDone && pairing.GameId is null);
        foreach (var batch in waiting.Chunk(TournamentGames.GamesAtOnce))
        {
            await Task.WhenAll(batch.Select(pairing => StartIfReady(standings, pairing, now)));
        }
    }

    // Their round was cut short, or the organiser has given them a result, or one that they followed from has changed.
    async Task CallOffUnwantedGames(Standings standings)
    {
        var tournament = standings.Tournament;
        var open = standings.Pairings.Where(pairing => !pairing.IsDone && pairing.Round > tournament.ClosedRound);
        var running = standings.All.Select(entrant => entrant.GameId);
        foreach (var gameId in running.Except(open.Select(pairing => pairing.GameId)).OfType<string>())
        {
            await lifecycles[tournament.Kind].CallOff(gameId);
        }
    }

    bool HasNextStep(Standings standings, long now)
    {
        if (standings.Bracket is { } bracket)
        {
            return bracket.IsOver || bracket.Due().Count > 0;
        }
        var isCutShort = standings.Tournament.ClosedRound == standings.Round;
        if (!standings.Pairings.TrueForAll(pairing => pairing.IsDone))
        {
            return false;
        }
        var isAnyoneResting = standings.Rows.Exists(entrant => games.IsResting(entrant, now));
        return isCutShort || (!isAnyoneResting && !AwaitsPausedPlayers(standings, now));
    }

    // Without them the tournament would end before its time.
    bool AwaitsPausedPlayers(Standings standings, long now)
    {
        var hasJustPlayed = standings.Rows.Exists(entrant => now - entrant.FreeSince < WaitForPausedMs);
        if (!hasJustPlayed || !standings.Rows.Exists(MayReturn))
        {
            return false;
        }
        var withPaused = standings.Rows.Where(entrant => entrant.WantsGames || MayReturn(entrant));
        return NextRound(standings).Count == 0 && PairUp(standings, withPaused).Count > 0;
    }

    bool MayReturn(Entrant entrant) =>
        entrant is { Paused: true, IsInStandings: true } && presence.IsPresent(entrant.PlayerId);

    void TakeNextStep(IDbConnection db, string id, long now)
    {
        var standings = Standings.Find(db, catalog, id)!;
        if (standings.Tournament.Status != Status.Playing || !HasNextStep(standings, now))
        {
            return;
        }
        var due = standings.Bracket?.Due() ?? NextRound(standings);
        if (due.Count == 0)
        {
            db.FinishTournament(id);
        }
        var pairedAt = now - db.TotalDowntime();
        foreach (var pairing in due)
        {
            db.SavePairing(id, pairing with { PairedAt = pairedAt });
        }
    }

    // Whoever has gone sits the round out. But rather than end early, it pairs them too, which gives them time to return.
    List<Pairing> NextRound(Standings standings)
    {
        var willing = standings.Rows.FindAll(entrant => MayPlay(standings, entrant));
        var amongPresent = PairUp(standings, willing.Where(entrant => presence.IsPresent(entrant.PlayerId)));
        return amongPresent.Count > 0 ? amongPresent : PairUp(standings, willing);
    }

    static List<Pairing> PairUp(Standings standings, IEnumerable<Entrant> entrants)
    {
        var field = entrants.Select(entrant => new Contestant(entrant.Id, entrant.Number, entrant.Points));
        var byPoints = field.OrderByDescending(player => player.Points);
        return RoundPairing.Next([.. byPoints], standings.Pairings, standings.Tournament.Rounds, standings.Size);
    }

    async Task StartIfReady(Standings standings, Pairing pairing, long now)
    {
        var paired = pairing.EntrantIds.Select(id => standings[id]).ToList();
        var willing = paired.FindAll(entrant => MayPlay(standings, entrant));
        var (free, downtimeMs) = await database.Read(db =>
            (
                willing.FindAll(entrant => entrant.GameId is null && !busyPlayers.IsBusy(db, entrant.PlayerId)),
                db.TotalDowntime()
            )
        );
        var waitedMs = now - downtimeMs - pairing.PairedAt;
        var present = free.FindAll(entrant => presence.IsPresent(entrant.PlayerId));

        var isCutShort = pairing.Round <= standings.Tournament.ClosedRound;
        var areTooFew = willing.Count < standings.Size.Min;
        if (!isCutShort && waitedMs < PatienceMs())
        {
            return;
        }

        if (isCutShort || free.Count < standings.Size.Min || present.Count == 0)
        {
            await Forfeit(standings, pairing, winners: areTooFew ? willing : present);
        }
        else
        {
            await Start(standings, pairing, [.. free]);
        }
        notifier.Notify(Tournament.SubjectOf(standings.Tournament.Id));

        int PatienceMs()
        {
            if (areTooFew)
            {
                // The shorter wait lets an organiser undo a removal.
                return paired.Exists(MayReturn) ? WaitForPausedMs : WaitForLateMs;
            }
            if (free.Count < willing.Count || present.Count == 0)
            {
                return WaitForBusyMs;
            }
            var areAllReady = free.TrueForAll(entrant =>
                presence.IsHere(entrant.PlayerId) && !games.IsResting(entrant, now)
            );
            return areAllReady ? 0 : WaitForLateMs;
        }
    }

    async Task Start(Standings standings, Pairing pairing, Entrant[] players)
    {
        var tournament = standings.Tournament;
        var legBefore = standings.Pairings.Find(other => other.Key == (pairing with { Leg = pairing.Leg - 1 }).Key);
        Table? previous = null;
        if (legBefore?.GameId is { } previousId)
        {
            previous = await lifecycles[tournament.Kind].FindTable(previousId);
        }
        var once = new Creation(
            Check: db => IsStillWaiting(db, pairing) ? null : Refusal.WriteConflict,
            AlsoWrite: (db, table) =>
            {
                var seats = pairing.Seats.Select(seat =>
                    Array.Exists(players, player => player.Id == seat.EntrantId)
                        ? seat with
                        {
                            GameId = table.Id,
                        }
                        : seat
                );
                db.SavePairing(tournament.Id, pairing with { Seats = [.. seats] });
            }
        );
        await games.Start(standings, players, once, previous is { NextId: null } ? previous : null);
    }

    Task Forfeit(Standings standings, Pairing pairing, List<Entrant> winners)
    {
        var result = pairing.Settled(standings.Size, rankOf: seat => WasAbsent(seat) ? 1 : 0, WasAbsent);
        return database.Write(db =>
        {
            if (db.FindTournament(standings.Tournament.Id)?.Status == Status.Playing && IsStillWaiting(db, pairing))
            {
                Scorekeeper.Record(db, standings.Tournament, standings.Size, result);
            }
        });

        bool WasAbsent(PairedSeat seat) => !winners.Exists(winner => winner.Id == seat.EntrantId);
    }

    static bool IsStillWaiting(IDbConnection db, Pairing pairing) =>
        db.PairingsOf(pairing.Seats[0].EntrantId)
            .Exists(stored =>
                stored is { IsDone: false, GameId: null }
                && stored.Key == pairing.Key
                && stored.EntrantIds.SequenceEqual(pairing.EntrantIds)
            );

    // A guest may have joined, and then have registered as a bot.
    static bool MayPlay(Standings standings, Entrant entrant) =>
        entrant.WantsGames && (standings.Tournament.TakesBots || !entrant.Player.IsBotAccount);
}
