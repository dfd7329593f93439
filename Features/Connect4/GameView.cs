using Games.Connect4;
using Games.Features.Analysis;
using Games.Features.Chat;
using Games.Features.Common;

namespace Games.Features.Connect4;

/// <param name="Shown">How many moves the replay shows.</param>
public sealed record GamePageView(GameView Game, int Shown, ReviewView? Review, ChatView Chat);

/// <summary>A game as one audience sees it, and the words for it.</summary>
public sealed class GameView : TableView
{
    internal GameView(GamePageState<Game> state, Audience audience) : base(state, audience) => Game = state.Game;

    internal Game Game { get; }

    internal bool IsSeatedInPlay => Seat is not null && Table.Status == Status.Playing;
    internal bool IsSeeker => Game.IsSeeking && IsHost;
    internal bool CanClaim => Seat is { } seat && Game.AreClocksRunning && SeatPresence.HasLeft(1 - seat);

    internal string Headline => IsSeeker ? "Finding an opponent" : Table.Headline(Seat);

    /// <summary>The line under the headline. A screen reader hears it after each move.</summary>
    internal string Detail => Game switch
    {
        { Table.Aborted: true } => "It ended before both had moved, and does not count.",
        { Reason: Reason.Four } => $"{LastMove} That makes four in a row.",
        { Reason: Reason.Full } => $"{LastMove} The board is full.",
        { Reason: Reason.Agreed } => "The players agreed to it.",
        { Reason: { } reason, Table.Winner: { } winner } => $"{Who(1 - winner)} {reason switch { Reason.Time => "ran out of time", Reason.Left => "left the game", _ => "resigned" }}.",
        { Table.Status: Status.Playing, Moves: "" } => $"{Who(0)} {(Seat == 0 ? "go" : "goes")} first, with red.",
        { Table.Status: Status.Playing } => LastMove,
        _ when IsSeeker => "It starts when someone wants the same game.",
        _ when Seat is { } seat => seat == 0 ? "You play red and go first." : "You play yellow and go second.",
        _ => $"{HostName} is ready to play.",
    };

    /// <summary>The terms, where they are not the plain ones.</summary>
    internal string? Terms => (Game.Terms.Clock, Game.Terms.Rated) switch
    {
        (null, var rated) => rated ? "Rated, no clock" : null,
        ({ } clock, var rated) => $"{(rated ? "Rated" : "Unrated")}, {clock.Minutes} min each{(clock.Increment > 0 ? $" + {clock.Increment} s a move" : "")}",
    };

    /// <summary>What the opponent is waiting for an answer to, or has done.</summary>
    internal string? Question => Seat is not { } seat ? null : Game.Offers[1 - seat].Open switch
    {
        _ when CanClaim => $"{Who(1 - seat)} has left the game",
        Games.Connect4.Offer.None => null,
        Games.Connect4.Offer.Takeback => $"{Who(1 - seat)} asks to take back a move",
        Games.Connect4.Offer.Draw => $"{Who(1 - seat)} offers a draw",
        _ => $"{Who(1 - seat)} offers a draw, or asks to take back a move",
    };

    string LastMove => $"{Who(1 - Game.Board.Turn)} played column {Game.LastColumn + 1}.";

    internal static string Time(long milliseconds) => milliseconds < 10_000 ? $"0:0{milliseconds / 1000}.{milliseconds / 100 % 10}" : $"{milliseconds / 60_000}:{milliseconds / 1000 % 60:00}";
}
