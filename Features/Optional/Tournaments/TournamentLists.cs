using System.Data;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Players;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

public sealed class TournamentListView
{
    internal List<Tournament> Tournaments { get; init; } = [];
}

/// <summary>A player's own tournaments, and the listed ones that are still to be joined.</summary>
internal sealed class TournamentListBroadcast(string playerId, Database database)
    : ComponentBroadcast<TournamentListView>(Tournament.SubjectOfPlayer(playerId), Tournament.ListSubject)
{
    const int MaxOfEach = 10;

    protected override TimeSpan MinInterval => TimeSpan.FromSeconds(1);

    protected override async ValueTask<TournamentListView> Read()
    {
        var all = await database.Read(db =>
            db.TournamentsOf(playerId, MaxOfEach).Union(db.ListedTournaments(MaxOfEach))
        );
        return new TournamentListView
        {
            Tournaments = [.. all.OrderBy(tournament => tournament.Status == Status.Finished)],
        };
    }

    protected override RazorSlice Render(TournamentListView view, int audience) => TournamentList.Create(view);
}

internal sealed record Placing(Standings Standings, int Rank);

public sealed class PlacingsView
{
    internal List<Placing> Placings { get; init; } = [];
}

/// <summary>Where a player came in their latest tournaments, on their profile.</summary>
internal sealed class PlacingsSection(GameCatalog catalog) : IProfileSection
{
    public RazorSlice Read(IDbConnection db, Player player)
    {
        List<Placing> placings = [];
        foreach (var tournament in db.FinishedTournamentsEnteredBy(player.Id, count: 10))
        {
            var standings = Standings.Find(db, catalog, tournament.Id);
            if (standings?.EntrantOf(player.Id) is { HasPlace: true } entrant)
            {
                placings.Add(new Placing(standings, standings.RankOf(entrant)));
            }
        }
        return ProfilePlacings.Create(new PlacingsView { Placings = placings });
    }
}
