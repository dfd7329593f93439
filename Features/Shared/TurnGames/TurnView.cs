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

    internal string Headline => IsSeatedInPlay && !IsStillIn ? "You are out" : Table.Headline(Seat);

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal string Detail =>
        Table.Status switch
        {
            Status.Finished => Ending,
            Status.Playing when Absentee is { } absent => $"Waiting for {Who(absent)} to come back.",
            Status.Playing when Game.Log is [.., { Move: null, Seat: var gone }] => gone == Seat
                ? "The others play on."
                : $"{Who(gone)} is out.",
            Status.Playing when Game.IsJustTakenBack => Table.Turn == Seat
                ? "Your move is taken back."
                : $"{Who(Game.State.Turn)}’s move is taken back.",
            Status.Playing => Kind.DescribeMove(Game, viewer) ?? WhoMoves,
            _ when IsSeeker => "It starts when someone wants the same game.",
            _ when !Game.IsDuel => WhoStarts,
            _ when Seat is { } seat => OwnSide(seat),
            _ => $"{HostName} is ready to play.",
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

    string WhoMoves
    {
        get
        {
            if (Game.Log is [.., var last])
            {
                return $"{Who(last.Seat)} moved.";
            }
            var first = Game.State.Turn;
            var side = Kind.SeatNames.ElementAtOrDefault(first) is { } name ? $", with {name}" : "";
            return first == Seat ? $"You go first{side}." : $"{Who(first)} goes first{side}.";
        }
    }

    string WhoStarts
    {
        get
        {
            if (Table.Taken < Game.Rules.MinSeats)
            {
                return $"It takes {Game.Rules.MinSeats} to {Table.Seats.Length} players.";
            }
            return IsHost ? "Press Start when everyone is here." : $"{HostName} starts the game.";
        }
    }

    string Ending =>
        Game.Reason switch
        {
            null when !Table.Options.AllowsAbort => "It was called off.",
            null when !Game.IsDuel => "It ended before two players had moved, and does not count.",
            null => "It ended before both had moved, and does not count.",
            EndReasons.Agreed => "The players agreed to it.",
            EndReasons.Time when !Game.IsUnderWay => $"{Loser} did not make a first move.",
            EndReasons.Time => $"{Loser} ran out of time.",
            EndReasons.Left => $"{Loser} left the game.",
            EndReasons.Withdrawn => Loser == "You"
                ? "You were taken out of the game."
                : $"{Loser} was taken out of the game.",
            EndReasons.Resign => $"{Loser} resigned.",
            _ => Kind.DescribeMove(Game, viewer) ?? "The game is over.",
        };

    string Loser => Who(Game.IsDuel ? 1 - Table.Winner!.Value : Game.Log[^1].Seat);

    /// <summary>The opponent waits for an answer, or has left.</summary>
    internal bool NeedsAnswer =>
        Claimable is not null || (Opponent is { } opponent && Game.Seats[opponent].Offers.Open != Offer.None);

    /// <summary>What the opponent has done, to follow their name. Null if there is nothing to say.</summary>
    internal string? OpponentsNews()
    {
        if (Claimable is not null)
        {
            return "has left the game";
        }
        if (Opponent is not { } opponent)
        {
            return null;
        }
        return (Game.Seats[opponent].Offers.Open, Game.Seats[Seat!.Value].Offers.Declined) switch
        {
            (Offer.Draw, _) => "offers a draw",
            (Offer.Takeback, _) => "asks to take back a move",
            (not Offer.None, _) => "offers a draw or a takeback",
            (_, Offer.Draw) => "declined the draw",
            (_, Offer.Takeback) => "declined the takeback",
            (_, not Offer.None) => "declined both offers",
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

    string OwnSide(int seat)
    {
        var order = seat == Game.State.Turn ? "first" : "second";
        return Kind.SeatNames.ElementAtOrDefault(seat) is { } name
            ? $"You play {name} and go {order}."
            : $"You go {order}.";
    }
}
