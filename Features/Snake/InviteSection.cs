using System.Data;
using Games.Features.Optional.Challenges;
using Games.Features.Optional.Profiles;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>The form on a bot's profile that invites it to a round.</summary>
internal sealed class InviteSection : IProfileSection
{
    public bool IsBeforeGames => true;

    public RazorSlice Read(IDbConnection db, Player player)
    {
        var canBeInvited = player.IsBotAccount && db.TakesChallenges(player.Id);
        return InviteBotForm.Create(new InviteBotView(player.Id, player.Name, canBeInvited));
    }
}

public sealed record InviteBotView(string PlayerId, string Name, bool CanBeInvited);
