using System.Collections.Immutable;

namespace LiveApp.Features.Rooms;

public record Member(Player Player, int? Points = null);

/// <summary>What is stored, with its rules. A rule gives the next room, or a refusal.</summary>
public record Room(string Id, ImmutableList<Member> Members, bool IsRevealed = false)
{
    public static readonly int[] Cards = [0, 1, 2, 3, 5, 8, 13, 21];
    static readonly Refusal NotJoined = Refusal.NotAllowed(T("Join the room first."));

    public Member? Find(string playerId) => Members.Find(member => member.Player.Id == playerId);

    public Outcome<Room> Join(Player player) =>
        Find(player.Id) is null ? this with { Members = Members.Add(new Member(player)) } : this;

    public Outcome<Room> Vote(string playerId, int points) =>
        Find(playerId) switch
        {
            null => NotJoined,
            _ when !Cards.Contains(points) => Refusal.BadInput(
                T("points must be one of {cards}.", string.Join(", ", Cards))
            ),
            _ when IsRevealed => Refusal.NotNow(T("The votes are revealed. Start the next round.")),
            var member => this with { Members = Members.Replace(member, member with { Points = points }) },
        };

    public Outcome<Room> Reveal(string playerId) =>
        Find(playerId) is null ? NotJoined : this with { IsRevealed = true };

    public Outcome<Room> Reset(string playerId)
    {
        var withoutVotes = Members.ConvertAll(member => member with { Points = null });
        return Find(playerId) is null ? NotJoined : this with { Members = withoutVotes, IsRevealed = false };
    }
}
