using Games.Features.Shared.GamePages;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament as one viewer sees it.</summary>
public sealed class StandingsView
{
    internal StandingsView(Standings standings) => Standings = standings;

    internal Standings Standings { get; }
    internal Tournament Tournament => Standings.Tournament;
    internal bool IsOrganiser { get; init; }

    /// <summary>The viewer's own part, if they have joined.</summary>
    internal Entrant? Own { get; init; }

    internal string Headline =>
        (Tournament.Status, Own) switch
        {
            (_, { Removed: true }) => "The organiser has removed you",
            (Status.Finished, { HasPlace: true }) =>
                $"You came {Headlines.Ordinal(Standings.RankOf(Own))} of {Standings.Placed.Count}",
            (Status.Finished, _) => "It is over",
            (_, { GameId: not null }) => "You have a game",
            (_, { Paused: true }) => "You are paused, as you asked or after a missed first move",
            (Status.Waiting, _) when IsOrganiser => "Press Start when people have joined. More can join later.",
            (Status.Waiting, not null) => "You are in. Keep this page open, and it takes you to your games.",
            (Status.Waiting, null) => "It has not started yet",
            (_, not null) => "Finding your next game…",
            _ => "It is under way, and you can still join",
        };

    /// <summary>The class of a row. The list of those who have joined is numbered, but a place has to be played for.</summary>
    internal string? ClassOf(Entrant row) => row.HasPlace || Tournament.Status == Status.Waiting ? null : "unplaced";
}

/// <summary>Results come all the time in a large tournament, so they are gathered and shown together.</summary>
/// <param name="known">What is shown if the tournament is swept while someone looks.</param>
internal abstract class TournamentBroadcast(Standings known, TournamentStore tournaments)
    : ComponentBroadcast<Standings>(Tournament.SubjectOf(known.Tournament.Id), Subjects.PlayerNames)
{
    protected override TimeSpan MinInterval => TimeSpan.FromSeconds(1);

    protected override async ValueTask<Standings> Read()
    {
        var standings = await tournaments.Find(known.Tournament.Id);
        return standings ?? known;
    }
}

/// <summary>What is only one viewer's: their rank, their game and their buttons.</summary>
internal sealed class OwnPanelBroadcast(Standings known, TournamentStore tournaments)
    : TournamentBroadcast(known, tournaments)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(500);

    // Each entrant is an audience, and all others are one. Each of those is doubled, for whether it is the organiser.
    protected override int AudienceOf(Standings standings, string playerId)
    {
        var number = standings.EntrantOf(playerId)?.Number ?? -1;
        return 2 * (number + 1) + (standings.Tournament.OrganiserId == playerId ? 1 : 0);
    }

    protected override RazorSlice Render(Standings standings, int audience) =>
        OwnPanel.Create(
            new StandingsView(standings)
            {
                Own = standings.WithNumber(audience / 2 - 1),
                IsOrganiser = audience % 2 == 1,
            }
        );
}

internal sealed class StandingsBroadcast(Standings known, TournamentStore tournaments)
    : TournamentBroadcast(known, tournaments)
{
    protected override int AudienceOf(Standings standings, string playerId) =>
        standings.Tournament.OrganiserId == playerId ? 1 : 0;

    protected override RazorSlice Render(Standings standings, int audience) =>
        StandingsTable.Create(new StandingsView(standings) { IsOrganiser = audience == 1 });
}

internal sealed class ScreenStandingsBroadcast(Standings known, TournamentStore tournaments)
    : TournamentBroadcast(known, tournaments)
{
    protected override RazorSlice Render(Standings standings, int audience) =>
        ScreenStandings.Create(new StandingsView(standings));
}
