namespace Games.Features.Shared.GamePages;

/// <summary>Who is looking at a table: the player in a seat, someone invited to a rematch, or a spectator.</summary>
/// <param name="Number">A seat's number, or one of two negative numbers for the others.</param>
internal readonly record struct Audience(int Number)
{
    static readonly Audience Spectators = new(-1);
    static readonly Audience Invitees = new(-2);

    public int? Seat => Number >= 0 ? Number : null;
    public bool IsInvited => this == Invitees;
    public bool IsSpectator => this == Spectators;

    public static Audience Of(Table table, string playerId)
    {
        if (table.SeatOf(playerId) is { } seat)
        {
            return new Audience(seat);
        }

        return table.InvitationOf(playerId) is null ? Spectators : Invitees;
    }
}
