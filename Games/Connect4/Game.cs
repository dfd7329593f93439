using Games.Ratings;

namespace Games.Connect4;

internal enum EndReason
{
    Four,
    Full,
    Resign,
    Agreed,
    Time,
    Left,
}

/// <summary>One of something for each player, by seat.</summary>
internal readonly record struct Both<T>(T Red, T Yellow)
{
    public T this[int seat] => seat == 0 ? Red : Yellow;

    public Both<T> With(int seat, T value) => seat == 0 ? new(value, Yellow) : new(Red, value);
}

/// <summary>Who gives a command, when, and for which version of the board if they say.</summary>
internal readonly record struct PlayerAction(string PlayerId, long Now, int? Version = null);

/// <summary>
/// One game of Connect 4. Each rule gives the next game or a refusal. Its clocks and its offers have a file each.
/// </summary>
internal sealed partial record Game(Table Table, Terms Terms) : IGame<Game>
{
    public static string Kind => "connect4";

    /// <summary>The usual notation: one digit a move, columns 1 to 7.</summary>
    public string Moves { get; init; } = "";
    public Board Board { get; init; }

    /// <summary>
    /// Rises with every move and takeback, and with nothing else. A command names the version it was meant for.
    /// </summary>
    public int Version { get; init; }

    /// <summary>The most moves that the game has had, which a takeback does not lower.</summary>
    public int MostMovesPlayed { get; init; }
    public EndReason? Reason { get; init; }

    /// <summary>This is a quick match that waits for the next seeker.</summary>
    public bool IsSeeking { get; init; }

    /// <summary>The quick-match request that took the second seat.</summary>
    public string? MatchedBy { get; init; }

    /// <summary>The players' ratings, in a rated game.</summary>
    public Both<ShownRating?> ShownRatings { get; init; }

    public int? LastColumn => Moves is [.., var last] ? last - '1' : null;

    public bool HaveBothMoved => MostMovesPlayed >= Terms.Opening.Length + 2;

    public bool IsComputersTurn => Table.Turn is { } turn && IsComputer(turn);

    public bool IsComputer(int seat) => Table.Seats[seat]?.ComputerLevel is not null;

    /// <param name="thinkMs">How long the player saw the position before they moved, if their page says.</param>
    public Outcome<Game> Drop(PlayerAction action, int column, long? thinkMs = null)
    {
        var forgivenMs = ForgivenLag(action.Now, thinkMs);
        var asMade = action with { Now = action.Now - forgivenMs };
        if (CheckInPlay(asMade) is { } refusal)
        {
            return refusal.AsRepeatIf(WasPlayed(action, column));
        }

        var seat = SeatOf(action);
        if (seat != Table.Turn)
        {
            return TableRefusals.NotYourTurn;
        }

        if (Board.IsFull(column))
        {
            return Connect4Refusals.ColumnFull;
        }

        return PressClock(seat, action.Now, forgivenMs)
            .WithPosition($"{Moves}{column + 1}", Board.With(column))
            .FinishIfOver(action.Now);
    }

    public Outcome<Game> Resign(PlayerAction action)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Reason == EndReason.Resign || Table.Aborted);
        }

        return Finish(winner: 1 - SeatOf(action), EndReason.Resign, action.Now);
    }

    public Outcome<Game> Abort(PlayerAction action)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Table.Aborted);
        }

        if (Table.IsArranged)
        {
            return TableRefusals.Arranged;
        }
        return HaveBothMoved ? Connect4Refusals.TooLateToAbort : Aborted();
    }

    public Outcome<Game> Join(Player player, long now)
    {
        if (Table.HasFreeSeat && !Terms.Admits(player))
        {
            return Connect4Refusals.NeedsAccount;
        }

        if (Table.SeatOf(player.Id) is not null)
        {
            return this;
        }

        // The host may still be in the app that they sent the link from. A seeker has promised to stay near.
        var awaitsPlayers = Terms.Clock is not null && !IsSeeking;
        return Table.Join(player).Then(table => WithTable(table).Start(now) with { AwaitsPlayers = awaitsPlayers });
    }

    public Outcome<Game> Leave(string playerId, long now) => Resign(new PlayerAction(playerId, now));

    /// <summary>The players swap colours, and so who starts. An aborted game was not played, so it is set up again.</summary>
    public (Seating Seating, ITerms<Game> Terms) Rematch(string askerId)
    {
        var seating = Seating.RematchOf(Table, askerId);
        return Table.Aborted ? (seating, Terms) : (seating.Reversed(), Terms.ForRematchOf(Table.Id));
    }

    public Game WithTable(Table table) => this with { Table = table };

    public Game Start(long now) =>
        this with
        {
            Table = Table with { Status = Status.Playing, Turn = 0 },
            Moves = Terms.Opening,
            Board = Board.After(Terms.Opening),
            MostMovesPlayed = Terms.Opening.Length,
            TurnSince = now,
            IsSeeking = false,
        };

    /// <summary>What every command in a running game checks first.</summary>
    Refusal? CheckInPlay(PlayerAction action)
    {
        if (Table.SeatOf(action.PlayerId) is null)
        {
            return TableRefusals.NotSeated;
        }

        if (action.Version is { } version && version != Version)
        {
            return TableRefusals.StaleVersion;
        }

        if (Table.Status == Status.Waiting)
        {
            return TableRefusals.NotStarted;
        }

        if (Table.Status == Status.Finished)
        {
            return TableRefusals.GameOver;
        }

        return IsPastDeadline(action.Now) ? Connect4Refusals.TimeIsUp : null;
    }

    /// <summary>Whether this player chose this column on the version of the board that the action names.</summary>
    bool WasPlayed(PlayerAction action, int column)
    {
        var movesSince = Version - action.Version;
        if (movesSince is not > 0 || movesSince > Moves.Length)
        {
            return false;
        }

        var index = Moves.Length - movesSince.Value;
        return index % 2 == Table.SeatOf(action.PlayerId) && Moves[index] - '1' == column;
    }

    int SeatOf(PlayerAction action) => Table.SeatOf(action.PlayerId)!.Value;

    // Any new position cancels the offers that were made for the old one.
    Game WithPosition(string moves, Board board) =>
        this with
        {
            Table = Table with { Turn = board.Turn },
            Moves = moves,
            Board = board,
            Version = Version + 1,
            MostMovesPlayed = Math.Max(MostMovesPlayed, moves.Length),
            Offers = new(Offers.Red.Lapsed(), Offers.Yellow.Lapsed()),
        };

    Game FinishIfOver(long now)
    {
        // Four comes first, because the disc that fills the board may also win.
        if (Board.HasFour)
        {
            return Finish(winner: Board.Opponent, EndReason.Four, now);
        }

        return Board.HasEmptyCell ? this : Finish(winner: null, EndReason.Full, now);
    }

    Game Finish(int? winner, EndReason reason, long now)
    {
        // No rating changes over a game that was never played, however it ends.
        var isUnplayed = Terms.Rated && !HaveBothMoved;
        if (isUnplayed && !Table.IsArranged)
        {
            return Aborted();
        }
        var table = Table.Finish(winner) with { Rated = Table.Rated && !isUnplayed };
        return ChargeClocks(now) with { Table = table, Reason = reason, Offers = default };
    }

    Game Aborted()
    {
        var table = Table.Finish(winner: null) with { Aborted = true };
        return this with { Table = table, Offers = default };
    }
}
