using Games.Connect4;
using Games.Features.Chat;
using Games.Features.GamePages;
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
    internal bool CanClaim => Seat is { } seat && Game.AreClocksRunning && Presence.HasLeft(1 - seat);

    internal string Headline => IsSeeker ? "Finding an opponent" : Table.Headline(Seat);

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal string Detail =>
        Table.Status switch
        {
            Status.Finished => Ending,
            Status.Playing when Game.Moves != "" => LastMove,
            Status.Playing when Seat == 0 => "You go first, with red.",
            Status.Playing => $"{Who(0)} goes first, with red.",
            _ when IsSeeker => "It starts when someone wants the same game.",
            _ when Seat == 0 => "You play red and go first.",
            _ when Seat == 1 => "You play yellow and go second.",
            _ => $"{HostName} is ready to play.",
        };

    string Ending =>
        Game.Reason switch
        {
            EndReason.Four => $"{LastMove} That makes four in a row.",
            EndReason.Full => $"{LastMove} The board is full.",
            EndReason.Agreed => "The players agreed to it.",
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
        if (Game.Terms.Clock is not { } clock)
        {
            return Game.Terms.Rated ? "Rated, no clock" : null;
        }

        var rated = Game.Terms.Rated ? "Rated" : "Unrated";
        var increment = clock.Increment > 0 ? $" + {clock.Increment} s a move" : "";
        return $"{rated}, {clock.Minutes} min each{increment}";
    }

    /// <summary>What the opponent is waiting for an answer to, or has done.</summary>
    internal string? Question()
    {
        if (Seat is not { } seat)
        {
            return null;
        }

        var opponent = 1 - seat;
        if (CanClaim)
        {
            return $"{Who(opponent)} has left the game";
        }

        return Game.Offers[opponent].Open switch
        {
            Offer.None => null,
            Offer.Takeback => $"{Who(opponent)} asks to take back a move",
            Offer.Draw => $"{Who(opponent)} offers a draw",
            _ => $"{Who(opponent)} offers a draw, or asks to take back a move",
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
