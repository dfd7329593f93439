using System.Data;
using Games.Features.Shared.Players;
using RazorSlices;

namespace Games.Features.Optional.Puzzles;

/// <summary>A player's puzzle rating, on their profile.</summary>
internal sealed class PuzzleRatingSection(TimeProvider clock) : IProfileSection
{
    public RazorSlice Read(IDbConnection db, Player player)
    {
        var shown = db.PuzzleRatingOf(player.Id, clock.Now()).ShownRating;
        return ProfilePuzzles.Create(new RatingView(shown.Points, shown.IsProvisional));
    }
}
