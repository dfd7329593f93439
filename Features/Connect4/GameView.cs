using Games.Connect4;
using Games.Features.Chat;
using Games.Features.Shared.GamePages;
using RazorSlices;

namespace Games.Features.Connect4;

/// <param name="Shown">How many moves the replay shows.</param>
public sealed record GamePageView(GameView Game, int Shown, RazorSlice[] ReplaySections, ChatView Chat);

/// <summary>A game as one audience sees it, and the words for it.</summary>
public sealed class GameView : TableView
{
    internal GameView(GamePageState<Game> state, Audience audience)
        : base(state, audience) => Game = state.Game;

    internal Game Game { get; }

    internal bool IsSeeker => Game.IsSeeking && IsHost;
    internal bool CanClaim => Seat is { } seat && Game.AllowsClaim && Presence.HasLeft(1 - seat);

    internal string Headline => IsSeeker ? "Finding an opponent" : Table.Headline(Seat);

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal string Detail =>
        Table.Status switch
        {
            Status.Finished => Ending,
            Status.Playing when Absentee is { } absent => $"Waiting for {Who(absent)} to come back.",
            Status.Playing when Game.HasMoved(0) => LastMove,
            Status.Playing when Game.Moves != "" => "The first discs are a balanced opening.",
            Status.Playing when Seat == 0 => "You go first, with red.",
            Status.Playing => $"{Who(0)} goes first, with red.",
            _ when IsSeeker => "It starts when someone wants the same game.",
            _ when Seat == 0 => "You play red and go first.",
            _ when Seat == 1 => "You play yellow and go second.",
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

    string Ending =>
        Game.Reason switch
        {
            EndReason.Four => $"{LastMove} That makes four in a row.",
            EndReason.Full => $"{LastMove} The board is full.",
            EndReason.Agreed => "The players agreed to it.",
            EndReason.Time when !Game.HaveBothMoved => $"{Loser} did not make a first move.",
            EndReason.Time => $"{Loser} ran out of time.",
            EndReason.Left => $"{Loser} left the game.",
            EndReason.Resign => $"{Loser} resigned.",
            _ => "It ended before both had moved, and does not count.",
        };

    string Loser => Who(1 - Table.Winner!.Value);

    string LastMove => $"{Who(Game.Board.Opponent)} played column {Game.LastColumn + 1}.";

    /// <summary>The terms in words, or null if they are the plain ones.</summary>
    internal string? TermsInWords()
    {
        var terms = Game.Terms;
        var rated = terms.Rated ? "Rated" : "Unrated";
        var opening = terms.Openings == Openings.Balanced ? ", balanced opening" : "";
        if (terms.Clock is not { } clock)
        {
            return terms.Rated || opening != "" ? $"{rated}, no clock{opening}" : null;
        }

        var increment = clock.Increment > 0 ? $" + {clock.Increment} s a move" : "";
        return $"{rated}, {clock.Minutes} min each{increment}{opening}";
    }

    /// <summary>The opponent waits for an answer, or has left.</summary>
    internal bool NeedsAnswer => Seat is { } seat && (CanClaim || Game.Offers[1 - seat].Open != Offer.None);

    /// <summary>What the opponent has done, to follow their name. Null if there is nothing to say.</summary>
    internal string? OpponentsNews()
    {
        if (Seat is not { } seat)
        {
            return null;
        }

        if (CanClaim)
        {
            return "has left the game";
        }

        return (Game.Offers[1 - seat].Open, Game.Offers[seat].Declined) switch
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
        var minutes = milliseconds / 60_000;
        var seconds = milliseconds / 1000 % 60;
        var tenths = milliseconds / 100 % 10;
        return milliseconds < 10_000 ? $"0:{seconds:00}.{tenths}" : $"{minutes}:{seconds:00}";
    }
}
