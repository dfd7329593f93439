using RazorSlices;

namespace Games.Features.Optional.Challenges;

public sealed class OpponentsView
{
    /// <summary>Each with the latest game against them.</summary>
    internal List<(Player Opponent, Table Game)> Recent { get; init; } = [];
}

/// <summary>A box for the name of someone to challenge, and the people whom a player has met lately.</summary>
internal sealed class RecentOpponentsBroadcast(string playerId, TableLookup tables)
    : ComponentBroadcast<OpponentsView>(Subjects.SeatsOf(playerId))
{
    const int MaxShown = 4;

    protected override async ValueTask<OpponentsView> Read()
    {
        var games = await tables.Of(playerId);
        var opponents =
            from game in games
            where game.Status == Status.Finished
            from seat in game.Seats.OfType<Seat>()
            where seat.Player.Id != playerId && !seat.IsBanned
            // A guest can be reached only by a rematch, and an account's profile only under its own name.
            where
                seat.Player.HasAccount
                    ? seat is { Alias: null, KeptName: null }
                    : seat.Player.Kind == PlayerKind.Guest && game.Options.AllowsRematch
            select (seat.Player, game);
        return new OpponentsView { Recent = [.. opponents.DistinctBy(met => met.Player.Id).Take(MaxShown)] };
    }

    protected override RazorSlice Render(OpponentsView view, int audience) => RecentOpponents.Create(view);
}
