namespace Games.Tables;

/// <summary>A table to and from its rows.</summary>
internal static class TableRows
{
    public static Table ToTable(this GameRow row)
    {
        var seats = new Seat?[row.Capacity];
        List<string> guestNames = [];
        foreach (var seat in row.Seats)
        {
            var name = seat.Banned ? Player.BannedName : seat.Alias ?? seat.KeptName ?? seat.Name;
            var isGuest = seat is { Kind: PlayerKind.Guest, Banned: false };
            var namesakesBefore = isGuest ? guestNames.Count(earlier => earlier == name) : 0;
            if (isGuest)
            {
                guestNames.Add(name);
            }
            var player = new Player(
                seat.PlayerId,
                namesakesBefore == 0 ? name : $"{name} ({namesakesBefore + 1})",
                seat.Kind
            );
            seats[seat.Number] = new Seat(player, seat.Invited, seat.Hidden, seat.Wins)
            {
                Declined = seat.Declined,
                Alias = seat.Alias,
                KeptName = seat.KeptName,
                IsBanned = seat.Banned,
                IsNumbered = namesakesBefore > 0,
                Place = seat.Place,
                Mark = seat.Mark,
                MatchRequestId = seat.MatchRequestId,
            };
        }
        return new Table(row.Id, row.Kind, row.HostId, row.Listed, [.. seats])
        {
            Status = Enum.Parse<Status>(row.Status, ignoreCase: true),
            Turn = row.Turn,
            Winner = row.Winner,
            Aborted = row.Aborted,
            Terms = new Terms(row.Clock, row.Rated, new Choices(row.Choices)),
            SeriesId = row.SeriesId,
            PreviousId = row.PreviousId,
            NextId = row.NextId,
            IsSeeking = row.Seeking,
            IsQuickMatch = row.QuickMatch,
            Options = new TableOptions
            {
                AllowsTakebacks = row.AllowsTakebacks,
                AllowsAbort = row.AllowsAbort,
                AllowsRematch = row.AllowsRematch,
                AllowsAnalysis = row.AllowsAnalysis,
                HasFixedSeats = row.FixedSeats,
            },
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
            Seeking = table.IsSeeking,
            QuickMatch = table.IsQuickMatch,
            AllowsTakebacks = table.Options.AllowsTakebacks,
            AllowsAbort = table.Options.AllowsAbort,
            AllowsRematch = table.Options.AllowsRematch,
            AllowsAnalysis = table.Options.AllowsAnalysis,
            FixedSeats = table.Options.HasFixedSeats,
            Turn = table.Turn,
            Winner = table.Winner,
            Aborted = table.Aborted,
            Clock = table.Terms.Clock,
            Rated = table.Terms.Rated,
            Choices = table.Terms.Choices.ToString(),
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
            Place = seat.Place,
            Mark = seat.Mark,
            MatchRequestId = seat.MatchRequestId,
        };
}
