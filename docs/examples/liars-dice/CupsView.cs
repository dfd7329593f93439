namespace Games.Features.LiarsDice;

/// <summary>All that one seat knows. The page, the export, the replay and the computer have only this.</summary>
/// <param name="Own">The viewer's dice. A spectator has none.</param>
/// <param name="Counts">How many dice each seat has.</param>
public sealed record CupsView(int[] Own, int[] Counts, Bid? Bid, int? Bidder, Showdown? Showdown)
{
    internal static CupsView SeenBy(Cups cups, int? seat) =>
        new(
            Own: seat is null ? [] : [.. cups.Dice[seat.Value]],
            Counts: [.. cups.Dice.Select(cup => cup.Length)],
            cups.Bid,
            Bidder: cups.Bid is null ? null : cups.Bidder,
            cups.Showdown
        );

    /// <summary>The computer believes its own dice, and a sixth of the others, give or take one.</summary>
    internal string ChooseMove(Random random)
    {
        var hoped = (Counts.Sum() - Own.Length) / 6.0 + random.NextDouble();
        var likely = Enumerable.Range(1, 6).Select(face => new Bid((int)(Own.Count(own => own == face) + hoped), face));
        var raises = likely.Where(bid => bid.Count > 0 && bid.Beats(Bid)).ToList();
        return raises.Count == 0 ? Cups.Call : $"{raises[random.Next(raises.Count)]}";
    }
}
