using RazorSlices;

namespace Games.Features.Optional.Tournaments;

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

/// <summary>The rounds or the bracket. For an arena it is empty.</summary>
internal sealed class RoundsBroadcast(Standings known, TournamentStore tournaments)
    : TournamentBroadcast(known, tournaments)
{
    protected override int AudienceOf(Standings standings, string playerId) =>
        standings.Tournament.OrganiserId == playerId ? 1 : 0;

    protected override RazorSlice Render(Standings standings, int audience) =>
        RoundsPanel.Create(new StandingsView(standings) { IsOrganiser = audience == 1 });
}
