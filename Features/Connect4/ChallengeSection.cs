using System.Data;
using Games.Features.Optional.Challenges;
using Games.Features.Optional.Profiles;
using RazorSlices;

namespace Games.Features.Connect4;

/// <summary>The form on a profile that challenges its owner.</summary>
internal sealed class ChallengeSection : IProfileSection
{
    public bool IsBeforeGames => true;

    public RazorSlice Read(IDbConnection db, Player player) =>
        ChallengeForm.Create(new ChallengeView(player.Id, player.Name, db.TakesChallenges(player.Id)));
}

public sealed record ChallengeView(string PlayerId, string Name, bool TakesChallenges);
