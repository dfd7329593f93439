using Games.Features.Optional.Tournaments.Rules;
using Games.Features.Shared.GamePages;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

/// <summary>A tournament's game, as one viewer sees it under the board.</summary>
public sealed record BarView
{
    internal string Path { get; init; } = "";
    internal bool IsGameOver { get; init; }
    internal bool IsTournamentOver { get; init; }
    internal bool IsKnockout { get; init; }

    /// <summary>The organiser has ended its round, or has given it a result.</summary>
    internal bool IsCalledOff { get; init; }

    /// <summary>By seat.</summary>
    internal List<(Entrant Entrant, int? Points)> Players { get; init; } = [];

    /// <summary>The viewer's own seat.</summary>
    internal int? Seat { get; init; }
}

/// <summary>Puts the way back to a tournament on the pages of its games.</summary>
internal sealed class TournamentBar(Database database) : IGamePageSection
{
    public async Task<Broadcast?> For(Table table)
    {
        if (!table.Options.HasFixedSeats)
        {
            return null;
        }
        var tournamentId = await database.Read(db => db.TournamentIdOfGame(table.Id));
        return tournamentId is null ? null : new BarBroadcast(tournamentId, table, database);
    }

    sealed class BarBroadcast(string tournamentId, Table table, Database database)
        : ComponentBroadcast<BarView>(Subjects.Series(table.SeriesId), Tournament.ListSubject)
    {
        public override (Type, string) Key => (GetType(), table.Id);

        protected override async ValueTask<BarView> Read()
        {
            AlsoWatch(table.Players.Select(player => Tournament.SubjectOfPlayer(player.Id)));
            return await database.Read(db =>
            {
                var tournament = db.FindTournament(tournamentId)!;
                var seats = db.EntrantSeatsAt(table.Id).OrderBy(seat => seat.Seat);
                var game = db.FindGame(table.Id);
                return new BarView
                {
                    Path = tournament.Path,
                    IsKnockout = tournament.Format == Format.Knockout,
                    IsGameOver = game?.EndedAt is not null,
                    IsCalledOff = game?.ToTable().Aborted == true,
                    IsTournamentOver = tournament.Status == Status.Finished,
                    Players = [.. seats.Select(seat => (db.FindEntrant(seat.EntrantId)!, seat.Points))],
                };
            });
        }

        protected override int AudienceOf(BarView bar, string playerId) =>
            bar.Players.FindIndex(player => player.Entrant.PlayerId == playerId);

        protected override RazorSlice Render(BarView bar, int audience) =>
            GameBar.Create(bar with { Seat = audience < 0 ? null : audience });
    }
}
