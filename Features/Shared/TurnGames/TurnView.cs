using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Shared.TurnGames;

public sealed record SeatMarkView(TurnGameDescriptor Game, int Seat);

/// <summary>A turn-based game as one audience sees it, and the words for it.</summary>
public sealed class TurnView : TableView
{
    readonly BoardModel viewer;

    internal TurnView(GamePageState<TurnGame> state, Audience audience, Urls urls)
        : base(state, audience)
    {
        Game = state.Game;
        viewer = new BoardModel(Table, Seat, urls.Game(Table), Game.Version);
    }

    internal TurnGame Game { get; }
    internal TurnGameDescriptor Kind => (TurnGameDescriptor)Descriptor;

    /// <summary>A larger table has no board until its players are known.</summary>
    internal RazorSlice? Board => Table.IsGathering && !Game.IsDuel ? null : Kind.RenderBoard(Game, viewer);

    /// <summary>The viewer has a seat in a running game, and is not out of it.</summary>
    internal bool IsStillIn => IsSeatedInPlay && !Game.IsOut(Seat!.Value);

    internal int? Opponent => IsStillIn ? Game.OpponentOf(Seat!.Value) : null;

    /// <summary>The seat of a player who has left, and whom the viewer may put out.</summary>
    internal int? Claimable =>
        IsStillIn && Game.ClaimableBy(Seat!.Value) is { } other && Presence.HasLeft(other) ? other : null;

    internal Text Headline => IsSeatedInPlay && !IsStillIn ? T("You are out") : Table.Headline(Seat);

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal Text Detail =>
        Table.Status switch
        {
            Status.Finished => Ending,
            Status.Playing when Absentee is { } absent => T("Waiting for {name} to come back.", NameAt(absent)),
            Status.Playing when Game.Log is [.., { Move: null, Seat: var gone }] => gone == Seat
                ? T("The others play on.")
                : T("{name} is out.", NameAt(gone)),
            Status.Playing when Game.IsJustTakenBack => Table.Turn == Seat
                ? T("Your move is taken back.")
                : T("{name}’s move is taken back.", NameAt(Game.State.Turn)),
            Status.Playing => Kind.DescribeMove(Game, viewer) ?? WhoMoves,
            _ when IsSeeker => T("It starts when someone wants the same game."),
            _ when !Game.IsDuel => WhoStarts,
            _ when Seat is { } seat => OwnSide(seat),
            _ => T("{host} is ready to play.", HostName),
        };

    /// <summary>The seat of the player whom the limit on the first moves is waiting for.</summary>
    internal int? Absentee
    {
        get
        {
            int?[] seats = Game.AwaitsPlayers ? [0, 1] : [];
            return Array.Find(seats, seat => WhereIs(seat!.Value) != Whereabouts.Here);
        }
    }

    Text WhoMoves
    {
        get
        {
            if (Game.Log is [.., var last])
            {
                return last.Seat == Seat ? T("You moved.") : T("{name} moved.", NameAt(last.Seat));
            }
            var first = Game.State.Turn;
            if (Kind.SeatNames.ElementAtOrDefault(first) is not { } side)
            {
                return first == Seat ? T("You go first.") : T("{name} goes first.", NameAt(first));
            }
            return first == Seat
                ? T("You go first, with {side}.", side)
                : T("{name} goes first, with {side}.", NameAt(first), side);
        }
    }

    Text WhoStarts
    {
        get
        {
            if (Table.Taken < Game.Rules.MinSeats)
            {
                return T("It takes {min} to {max} players.", Game.Rules.MinSeats, Table.Seats.Length);
            }
            return IsHost ? T("Press Start when everyone is here.") : T("{host} starts the game.", HostName);
        }
    }

    Text Ending =>
        Game.Reason switch
        {
            null when !Table.Options.AllowsAbort => T("It was called off."),
            null when !Game.IsDuel => T("It ended before two players had moved, and does not count."),
            null => T("It ended before both had moved, and does not count."),
            EndReasons.Agreed => T("The players agreed to it."),
            EndReasons.Time or EndReasons.Left or EndReasons.Withdrawn or EndReasons.Resign => Loser == Seat
                ? OwnLoss
                : LossOf(NameAt(Loser)),
            _ => Kind.DescribeMove(Game, viewer) ?? T("The game is over."),
        };

    int Loser => Game.IsDuel ? 1 - Table.Winner!.Value : Game.Log[^1].Seat;

    Text OwnLoss =>
        Game.Reason switch
        {
            EndReasons.Time when !Game.IsUnderWay => T("You did not make a first move."),
            EndReasons.Time => T("You ran out of time."),
            EndReasons.Left => T("You left the game."),
            EndReasons.Withdrawn => T("You were taken out of the game."),
            _ => T("You resigned."),
        };

    /// <summary>The opponent waits for an answer, or has left.</summary>
    internal bool NeedsAnswer =>
        Claimable is not null || (Opponent is { } opponent && Game.Seats[opponent].Offers.Open != Offer.None);

    /// <summary>What the opponent has done. Null if there is nothing to say.</summary>
    internal Text? OpponentsNews()
    {
        if (Claimable is { } absent)
        {
            return T("{name} has left the game", NameAt(absent));
        }
        if (Opponent is not { } opponent)
        {
            return null;
        }
        return (Game.Seats[opponent].Offers.Open, Game.Seats[Seat!.Value].Offers.Declined) switch
        {
            (Offer.Draw, _) => T("{name} offers a draw", NameAt(opponent)),
            (Offer.Takeback, _) => T("{name} asks to take back a move", NameAt(opponent)),
            (not Offer.None, _) => T("{name} offers a draw or a takeback", NameAt(opponent)),
            (_, Offer.Draw) => T("{name} declined the draw", NameAt(opponent)),
            (_, Offer.Takeback) => T("{name} declined the takeback", NameAt(opponent)),
            (_, not Offer.None) => T("{name} declined both offers", NameAt(opponent)),
            _ => null,
        };
    }

    /// <summary>A clock's face. It shows tenths in the last ten seconds.</summary>
    internal static string FormatClock(long milliseconds)
    {
        var time = TimeSpan.FromMilliseconds(milliseconds);
        if (time.TotalHours >= 2)
        {
            var face =
                time.Days > 0
                    ? T("{days} d {hours} h", time.Days, time.Hours)
                    : T("{hours} h {minutes} min", time.Hours, time.Minutes);
            return face.ToString();
        }
        var minutes = milliseconds / 60_000;
        var seconds = milliseconds / 1000 % 60;
        var tenths = milliseconds / 100 % 10;
        return milliseconds < 10_000 ? $"0:{seconds:00}.{tenths}" : $"{minutes}:{seconds:00}";
    }

    Text LossOf(Text name) =>
        Game.Reason switch
        {
            EndReasons.Time when !Game.IsUnderWay => T("{name} did not make a first move.", name),
            EndReasons.Time => T("{name} ran out of time.", name),
            EndReasons.Left => T("{name} left the game.", name),
            EndReasons.Withdrawn => T("{name} was taken out of the game.", name),
            _ => T("{name} resigned.", name),
        };

    Text OwnSide(int seat)
    {
        var goesFirst = seat == Game.State.Turn;
        if (Kind.SeatNames.ElementAtOrDefault(seat) is not { } side)
        {
            return goesFirst ? T("You go first.") : T("You go second.");
        }
        return goesFirst ? T("You play {side} and go first.", side) : T("You play {side} and go second.", side);
    }
}
