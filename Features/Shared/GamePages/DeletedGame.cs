using Games.Features.Shared.Layout;

namespace Games.Features.Shared.GamePages;

/// <summary>What a stream says of a game that is gone.</summary>
internal static class DeletedGame
{
    /// <summary>A rematch leads back to the game before, and any other game to the lobby.</summary>
    /// <param name="table">The game as it was, if that is known.</param>
    public static byte[] Event(Urls urls, Table? table = null)
    {
        if (table?.PreviousId is { } previousId)
        {
            return DatastarEvent.Redirect(
                urls.Game(table.Kind, previousId),
                T("The rematch was called off.").ToString()
            );
        }

        var wasChallenge = table?.Seats.Any(seat => seat is { Invited: true }) == true;
        var reason = wasChallenge ? T("That challenge was declined, or taken back.") : T("That game was called off.");
        return DatastarEvent.Redirect(urls.Lobby, reason.ToString());
    }

    /// <summary>
    /// The answer to a request for its stream. A page that slept through the deletion goes to the lobby.
    /// </summary>
    public static CommandResult StreamAnswer(HttpRequest request, Urls urls) =>
        request.IsDatastar() ? CommandResult.Done(Event(urls)) : TableRefusals.UnknownGame.ToProblem();

    /// <summary>The last line of its stream of JSON.</summary>
    public static DeletedLine Json(string id) => new(id, Status: "deleted");
}

internal sealed record DeletedLine(string Id, string Status);
