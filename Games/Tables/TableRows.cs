namespace Games.Tables;

/// <summary>A table to and from its rows.</summary>
internal static class TableRows
{
    public static Table ToTable(this GameRow row)
    {
        var seats = new Seat?[row.Capacity];
        foreach (var seat in row.Seats)
        {
            var name = seat.Banned ? Player.BannedName : seat.Alias ?? seat.KeptName ?? seat.Name;
            var player = new Player(seat.PlayerId, name, seat.Kind);
            seats[seat.Number] = new Seat(player, seat.Invited, seat.Hidden, seat.Wins)
            {
                Declined = seat.Declined,
                Alias = seat.Alias,
                KeptName = seat.KeptName,
                IsBanned = seat.Banned,
                ComputerLevel = seat.ComputerLevel,
            };
        }
        return new Table(row.Id, row.Kind, row.HostId, row.Listed, [.. seats])
        {
            Status = Enum.Parse<Status>(row.Status, ignoreCase: true),
            Turn = row.Turn,
            Winner = row.Winner,
            Aborted = row.Aborted,
            Clock = row.Clock,
            Rated = row.Rated,
            SeriesId = row.SeriesId,
            PreviousId = row.PreviousId,
            NextId = row.NextId,
            ArrangedBy = row.ArrangedBy,
            Revision = row.Revision,
        };
    }

    public static GameRow ToRow(this Table table, long now, string? requestId = null) =>
        new()
        {
            Id = table.Id,
            Kind = table.Kind,
            Status = table.Status.Word(),
            Listed = table.Listed,
            Capacity = table.Seats.Length,
            HostId = table.HostId,
            RequestId = requestId,
            SeriesId = table.SeriesId,
            PreviousId = table.PreviousId,
            ArrangedBy = table.ArrangedBy,
            Turn = table.Turn,
            Winner = table.Winner,
            Aborted = table.Aborted,
            Clock = table.Clock,
            Rated = table.Rated,
            EndedAt = table.Status == Status.Finished ? now : null,
            Revision = table.Revision,
            ChangedAt = now,
            Seats = [.. table.Seats.Select((seat, number) => seat?.ToRow(table.Id, number)).OfType<SeatRow>()],
        };

    static SeatRow ToRow(this Seat seat, string gameId, int number) =>
        new()
        {
            GameId = gameId,
            Number = number,
            PlayerId = seat.Player.Id,
            Name = seat.Player.Name,
            Invited = seat.Invited,
            Hidden = seat.Hidden,
            Declined = seat.Declined,
            Wins = seat.Wins,
            Alias = seat.Alias,
            KeptName = seat.KeptName,
        };
}
