namespace LiveApp.Features.Rooms;

public record Seat(string Name, bool IsHere, bool HasVoted, int? Points);

/// <summary>All that one visitor may see. The page, its stream and the export are made from this alone.</summary>
public record RoomView(string Id, Seat[] Seats, bool IsRevealed, bool HasJoined, int? MyVote)
{
    public double? Average => Seats.Average(seat => seat.Points);

    public static RoomView Of(Room room, Visitor visitor, IReadOnlySet<string> here)
    {
        var me = room.Find(visitor.Id);
        var seats = room.Members.Select(member => new Seat(
            member.Player.Name,
            IsHere: here.Contains(member.Player.Id),
            HasVoted: member.Points is not null,
            Points: room.IsRevealed ? member.Points : null
        ));
        return new RoomView(room.Id, [.. seats], room.IsRevealed, HasJoined: me is not null, me?.Points);
    }
}
