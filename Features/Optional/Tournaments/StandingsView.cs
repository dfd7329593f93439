using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.GamePages;

namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament as one viewer sees it, and the words for it.</summary>
public sealed class StandingsView
{
    internal StandingsView(Standings standings) => Standings = standings;

    internal Standings Standings { get; }
    internal Tournament Tournament => Standings.Tournament;
    internal bool IsOrganiser { get; init; }

    /// <summary>The viewer's own part, if they have joined.</summary>
    internal Entrant? Own { get; init; }

    internal string TermsInWords => Tournament.TermsInWords(Standings.Game);

    internal bool TakesNewPlayers =>
        Tournament is { Status: Status.Waiting } or { Status: Status.Playing, Format: not Format.Knockout };

    /// <summary>A knockout is decided by who goes on.</summary>
    internal bool ShowsPoints => Tournament.Format != Format.Knockout;

    internal bool IsOwnKnockoutOver =>
        Own is not null && Standings.Bracket is not null && (Own.Seed is null || Standings.IsKnockedOut(Own));

    internal Text Headline =>
        (Tournament.Status, Own) switch
        {
            (_, { Removed: true }) => T("The organiser has removed you"),
            (Status.Finished, { HasPlace: true }) => T(
                "You came {place} of {players}",
                Headlines.Ordinal(Standings.RankOf(Own)),
                Standings.Placed.Count
            ),
            (Status.Finished, _) => T("It is over"),
            (_, { GameId: not null }) => T("You have a game"),
            (Status.Playing, _) when IsOwnKnockoutOver => T("You are out. Stay and see who wins."),
            (_, { Paused: true }) => T("You are paused, as you asked or after a missed game"),
            (Status.Waiting, _) when IsOrganiser && Tournament.Format == Format.Knockout => T(
                "Press Start when everyone has joined. Nobody can join later."
            ),
            (Status.Waiting, _) when IsOrganiser => T("Press Start when people have joined. More can join later."),
            (Status.Waiting, not null) => T("You are in. Keep this page open, and it takes you to your games."),
            (Status.Waiting, null) => T("It has not started yet"),
            (_, not null) => Tournament.Format == Format.Arena ? WaitInArena(Own) : WaitInRound(Own),
            _ => TakesNewPlayers ? T("It is under way, and you can still join") : T("It is under way"),
        };

    /// <summary>Such as "Round 2 of 5" or "Semi-finals".</summary>
    internal Text RoundInWords => TitleOf(Math.Max(1, Standings.Round), withTotal: true);

    /// <summary>How long it would take with those who have joined. Null for an arena, whose length is set.</summary>
    internal Text? Estimate
    {
        get
        {
            var players = Standings.Rows.Count;
            if (Tournament is not { Status: Status.Waiting, Format: not Format.Arena } || players < 2)
            {
                return null;
            }
            var minutes = Estimates.Minutes(
                Tournament.Format,
                players,
                Tournament.Rounds,
                Standings.Size,
                Tournament.Clock
            );
            return Plural(
                players,
                "With {count} player it takes about {minutes} min.",
                "With {count} players it takes about {minutes} min.",
                minutes
            );
        }
    }

    /// <summary>How many rounds there will be, as far as is known.</summary>
    internal int LastRound
    {
        get
        {
            var planned = Standings.Bracket is null
                ? RoundPairing.Planned(Standings.Rows.Count(row => row.WantsGames), Tournament.Rounds, Standings.Size)
                : Bracket.RoundsFor(Standings.Seeds.Count);
            return Math.Max(planned, Standings.Round);
        }
    }

    internal Text TitleOf(int round, bool withTotal = false) =>
        (LastRound - round) switch
        {
            _ when Standings.Bracket is null => withTotal
                ? T("Round {round} of {lastRound}", round, LastRound)
                : T("Round {round}", round),
            0 => T("Final"),
            1 when !Standings.Size.HasHeats => T("Semi-finals"),
            2 when !Standings.Size.HasHeats => T("Quarter-finals"),
            _ => T("Round {round}", round),
        };

    internal Text NameOf(string entrantId) => Standings.MarkedNameOf(Standings[entrantId]);

    /// <summary>The class of a row. The list of those who have joined is numbered, but a place has to be played for.</summary>
    internal string? ClassOf(Entrant row) => row.HasPlace || Tournament.Status == Status.Waiting ? null : "unplaced";

    Text WaitInArena(Entrant own)
    {
        var others = Standings.Rows.FindAll(row => row != own && row.WantsGames);
        if (!others.Exists(row => row.GameId is not null))
        {
            return T("Finding your next game…");
        }
        return Standings.Size.HasHeats
            ? T("Waiting for a heat to end, so that you can join the others")
            : T("Waiting for a game to end, so that you get a new opponent");
    }

    Text WaitInRound(Entrant own)
    {
        var inRound = Standings.PairingsOf(own).Where(pairing => pairing.Round == Standings.Round).ToList();
        if (inRound.Find(pairing => !pairing.IsDone) is { } next)
        {
            var opponents = next.EntrantIds.Where(id => id != own.Id).Select(NameOf).ToList();
            return opponents is [var name]
                ? T("You play {name} as soon as both are ready", name)
                : T("Your heat starts as soon as all are ready");
        }
        return inRound switch
        {
            _ when Standings.Round == 0 => T("The first round is about to begin"),
            [] when Standings.Bracket is null => T("You play from the next round"),
            [] or [{ IsBye: true }] => T("You have a bye in this round"),
            _ when Standings.Pairings.Exists(pairing => !pairing.IsDone) => T(
                "Waiting for the other games of this round"
            ),
            _ when Standings.Rows.Exists(row => row.Paused) => T("Waiting a moment for those who are paused"),
            _ => T("This round is over"),
        };
    }
}

/// <summary>One game of a round, as one viewer sees it.</summary>
public sealed class PairingView
{
    internal PairingView(StandingsView tournament, Pairing pairing)
    {
        Tournament = tournament;
        Pairing = pairing;
    }

    internal StandingsView Tournament { get; }
    internal Pairing Pairing { get; }

    internal Text Note =>
        Pairing switch
        {
            { IsBye: true } => T("bye"),
            { IsCorrected: true } => T("corrected by the organiser"),
            { IsDone: true } when Pairing.Seats.Any(seat => seat.WasAbsent) => T("missed"),
            { IsDone: true } => T("replay"),
            _ when Tournament.Tournament.Status == Status.Finished => T("did not count"),
            { GameId: not null } => T("watch"),
            _ => T("about to start"),
        };
}

/// <param name="FirstRound">Earlier rounds are left out, where there is no room for them.</param>
public sealed record BracketView(StandingsView Tournament, int FirstRound, int LastRound, bool HasLinks);
