using Games.Infrastructure.Commands;

namespace Games.Features.Common;

/// <summary>The one place where a rule's refusal gets its words and its status code.</summary>
internal static class Refusals
{
    public static IResult Answer<T>(this Command command, Outcome<T> outcome) where T : class => command.Answer(outcome.Refusal, Reply.Done());

    public static IResult Answer(this Command command, Refusal? refusal, IResult success) => refusal switch
    {
        null => success,
        Refusal.NotSeated when command.Visitor.IsNew => new Problem(401, "You have no session, or it has ended. Log in or reload the page."),
        _ => refusal.Value.ToProblem(),
    };

    public static IResult ToProblem(this Refusal refusal) => refusal switch
    {
        Refusal.UnknownGame => new Problem(404, "There is no such game. The link may be cut short, or its host deleted it."),
        Refusal.NotSeated => new Problem(403, "You have no seat in this game."),
        Refusal.NotHost => new Problem(403, "Only the player who made this game can do that."),
        Refusal.GameFull => new Problem(409, "This game is full. You can watch it."),
        Refusal.TooManyGames => Problem.TooMany("You have too many unfinished games. Finish or delete one first.", TimeSpan.FromMinutes(1)),
        Refusal.NotStarted => new Problem(409, "This game has not started yet."),
        Refusal.AlreadyStarted => new Problem(409, "This game has already started."),
        Refusal.StillRunning => new Problem(409, "This game is still running."),
        Refusal.GameOver => new Problem(409, "This game is over."),
        Refusal.OpponentDeleted => new Problem(409, "Your opponent has deleted their account."),
        Refusal.NotYourTurn => new Problem(409, "It is not your turn."),
        Refusal.ColumnFull => new Problem(409, "That column is full."),
        Refusal.StaleVersion => new Problem(409, "The board has changed since the version that this was meant for."),
        Refusal.TimeIsUp => new Problem(409, "The time has run out, so this game is over."),
        Refusal.NeedsAccount => new Problem(401, "A rated game is between two accounts. Log in or register."),
        Refusal.TooLateToAbort => new Problem(409, "Both players have moved, so it is too late to abort. You can resign."),
        Refusal.NothingToTakeBack => new Problem(409, "You have no move to take back."),
        Refusal.NoTakebackWhenRated => new Problem(409, "A rated game has no takebacks."),
        Refusal.NoOffer => new Problem(409, "Your opponent has no offer open."),
        Refusal.OfferedAlready => new Problem(409, "That offer was declined. You can make it again after the next move."),
        Refusal.TooManyOffers => new Problem(409, "You have made too many offers in this game. Your opponent can still make one."),
        Refusal.ComputerPlaysOn => new Problem(409, "The computer takes no draws. It plays to the end."),
        Refusal.NoClaimWithoutClock => new Problem(409, "A win can be claimed only while the clocks run."),
        Refusal.OpponentNotGone => new Problem(409, "Your opponent has not been gone for 40 seconds."),
        Refusal.TooFewSnakes => new Problem(409, "A round needs two snakes. Wait for someone to join."),
        Refusal.SnakeIsOut => new Problem(409, "Your snake is out of this round."),
        Refusal.Paused => new Problem(409, "This round is paused. It goes on within seconds of a player having its page open."),
        _ => throw new ArgumentOutOfRangeException(nameof(refusal)),
    };
}
