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

    internal string Headline =>
        (Tournament.Status, Own) switch
        {
            (_, { Removed: true }) => "The organiser has removed you",
            (Status.Finished, { HasPlace: true }) =>
                $"You came {Headlines.Ordinal(Standings.RankOf(Own))} of {Standings.Placed.Count}",
            (Status.Finished, _) => "It is over",
            (_, { GameId: not null }) => "You have a game",
            (Status.Playing, _) when IsOwnKnockoutOver => "You are out. Stay and see who wins.",
            (_, { Paused: true }) => "You are paused, as you asked or after a missed game",
            (Status.Waiting, _) when IsOrganiser && Tournament.Format == Format.Knockout =>
                "Press Start when everyone has joined. Nobody can join later.",
            (Status.Waiting, _) when IsOrganiser => "Press Start when people have joined. More can join later.",
            (Status.Waiting, not null) => "You are in. Keep this page open, and it takes you to your games.",
            (Status.Waiting, null) => "It has not started yet",
            (_, not null) => Tournament.Format == Format.Arena ? WaitInArena(Own) : WaitInRound(Own),
            _ => TakesNewPlayers ? "It is under way, and you can still join" : "It is under way",
        };

    /// <summary>Such as "Round 2 of 5" or "Semi-finals".</summary>
    internal string RoundInWords => TitleOf(Math.Max(1, Standings.Round), withTotal: true);

    /// <summary>How long it would take with those who have joined. Null for an arena, whose length is set.</summary>
    internal string? Estimate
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
            return $"With {players} players it takes about {minutes} min.";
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

    internal string TitleOf(int round, bool withTotal = false) =>
        (LastRound - round) switch
        {
            _ when Standings.Bracket is null => withTotal ? $"Round {round} of {LastRound}" : $"Round {round}",
            0 => "Final",
            1 when !Standings.Size.HasHeats => "Semi-finals",
            2 when !Standings.Size.HasHeats => "Quarter-finals",
            _ => $"Round {round}",
        };

    internal string NameOf(string entrantId) => Standings.MarkedNameOf(Standings[entrantId]);

    /// <summary>The class of a row. The list of those who have joined is numbered, but a place has to be played for.</summary>
    internal string? ClassOf(Entrant row) => row.HasPlace || Tournament.Status == Status.Waiting ? null : "unplaced";

    string WaitInArena(Entrant own)
    {
        var others = Standings.Rows.FindAll(row => row != own && row.WantsGames);
        if (!others.Exists(row => row.GameId is not null))
        {
            return "Finding your next game…";
        }
        return Standings.Size.HasHeats
            ? "Waiting for a heat to end, so that you can join the others"
            : "Waiting for a game to end, so that you get a new opponent";
    }

    string WaitInRound(Entrant own)
    {
        var inRound = Standings.PairingsOf(own).Where(pairing => pairing.Round == Standings.Round).ToList();
        if (inRound.Find(pairing => !pairing.IsDone) is { } next)
        {
            var opponents = next.EntrantIds.Where(id => id != own.Id).Select(NameOf).ToList();
            return opponents is [var one]
                ? $"You play {one} as soon as both are ready"
                : "Your heat starts as soon as all are ready";
        }
        return inRound switch
        {
            _ when Standings.Round == 0 => "The first round is about to begin",
            [] when Standings.Bracket is null => "You play from the next round",
            [] or [{ IsBye: true }] => "You have a bye in this round",
            _ when Standings.Pairings.Exists(pairing => !pairing.IsDone) => "Waiting for the other games of this round",
            _ when Standings.Rows.Exists(row => row.Paused) => "Waiting a moment for those who are paused",
            _ => "This round is over",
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

    internal string Note =>
        Pairing switch
        {
            { IsBye: true } => "bye",
            { IsCorrected: true } => "corrected by the organiser",
            { IsDone: true } when Pairing.Seats.Any(seat => seat.WasAbsent) => "missed",
            { IsDone: true } => "replay",
            _ when Tournament.Tournament.Status == Status.Finished => "did not count",
            { GameId: not null } => "watch",
            _ => "about to start",
        };
}

/// <param name="FirstRound">Earlier rounds are left out, where there is no room for them.</param>
public sealed record BracketView(StandingsView Tournament, int FirstRound, int LastRound, bool HasLinks);
