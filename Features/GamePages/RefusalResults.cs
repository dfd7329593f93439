using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;

namespace Games.Features.GamePages;

/// <summary>The one place where a rule's refusal gets its status code.</summary>
internal static class RefusalResults
{
    public static CommandResult ToResult<T>(this Outcome<T> outcome, Visitor visitor)
        where T : class => outcome.Refusal.ToResult(visitor);

    public static CommandResult ToResult(this Refusal? refusal, Visitor visitor)
    {
        if (refusal is null)
        {
            return CommandResult.Done();
        }
        if (refusal.IsRepeat && !visitor.IsNew)
        {
            return CommandResult.Repeated(refusal.ToProblem());
        }

        // A visitor without a session may well have a seat, and only need to log in again.
        return refusal.Message == Refusal.NotSeated.Message && visitor.IsNew ? Policies.NoSession : refusal.ToProblem();
    }

    public static Problem ToProblem(this Refusal refusal) =>
        refusal.Kind switch
        {
            RefusalKind.BadInput => new Problem(StatusCodes.Status400BadRequest, refusal.Message),
            RefusalKind.NeedsAccount => new Problem(StatusCodes.Status401Unauthorized, refusal.Message),
            RefusalKind.NotAllowed => new Problem(StatusCodes.Status403Forbidden, refusal.Message),
            RefusalKind.NotFound => new Problem(StatusCodes.Status404NotFound, refusal.Message),
            RefusalKind.NotNow => new Problem(StatusCodes.Status409Conflict, refusal.Message),
            RefusalKind.OverLimit => Problem.TooMany(refusal.Message, TimeSpan.FromMinutes(1)),
            RefusalKind.Damaged => new Problem(StatusCodes.Status500InternalServerError, refusal.Message),
            _ => throw new ArgumentOutOfRangeException(nameof(refusal)),
        };
}
