using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;

namespace Games.Features.Common;

internal static class TableReplies
{
    public static IResult GoToGame(this Command command, Outcome<string> id, GameKind kind, Urls urls) =>
        command.Answer(id.Refusal, Reply.GoTo(urls.Game(kind, id.Value ?? "")));

    /// <summary>The answer to a stream of a game that is gone. A page that slept through the deletion goes to the lobby.</summary>
    public static IResult NoStream(HttpRequest request, Urls urls) => request.IsDatastar() ? Reply.Done(Gone(urls)) : Refusal.UnknownGame.ToProblem();

    public static byte[] Gone(Urls urls) => DatastarEvent.Redirect(urls.Lobby, "That game was called off.");
}
