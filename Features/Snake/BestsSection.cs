using System.Data;
using Games.Features.Shared.Players;
using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>A player's best solo scores, on their profile.</summary>
internal sealed class BestsSection : IProfileSection
{
    public RazorSlice Read(IDbConnection db, Player player) =>
        ProfileBests.Create(new BestsView { Rows = db.BestsOf(player.Id) });
}

public sealed class BestsView
{
    internal List<BestRow> Rows { get; init; } = [];
}
