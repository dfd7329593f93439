using Games.Features.Layout;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;

namespace Games.Features.GamePages;

/// <summary>What a stream says of a game that is gone.</summary>
internal static class DeletedGame
{
    public static byte[] Event(Urls urls) => DatastarEvent.Redirect(urls.Lobby, "That game was called off.");

    /// <summary>
    /// The answer to a request for its stream. A page that slept through the deletion goes to the lobby.
    /// </summary>
    public static CommandResult StreamAnswer(HttpRequest request, Urls urls) =>
        request.IsDatastar() ? CommandResult.Done(Event(urls)) : Refusal.UnknownGame.ToProblem();
}
