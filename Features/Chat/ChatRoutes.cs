using Games.Chat;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Options;

namespace Games.Features.Chat;

/// <summary>The one set of chat handlers, for the lobby and for every host's pages.</summary>
internal static class ChatRoutes
{
    public static void AddChat(this IServiceCollection services)
    {
        services.AddSettings<ChatOptions>();
        services.AddHostedSingleton<Conversations>();
        services.AddSingleton<IPlayerData, AuthorsMessages>();
    }

    public static void MapChat(this IEndpointRouteBuilder routes)
    {
        var options = routes.ServiceProvider.GetRequiredService<IOptions<ChatOptions>>().Value;
        Map(routes.MapGroup("/lobby"));

        foreach (var host in routes.ServiceProvider.GetServices<IChatHost>())
        {
            Map(routes.MapGroup($"{host.RoutePrefix}/{{id}}").WithMetadata(host));
        }

        void Map(RouteGroupBuilder page)
        {
            page.MapPost("/chat", Say)
                .WithRate(T("messages"), options.MessagesPerSecond, options.MessageBurst)
                .WithErrorsIn("chatMsg");
            page.MapGet("/chat", ShowOlder);
        }
    }

    static async Task<CommandResult> Say(
        SayRequest request,
        Visitor visitor,
        HttpContext http,
        Conversations conversations,
        Guests guests
    )
    {
        var found = await FindScope(http);
        if (found.Value is not { } scope)
        {
            return found.Refusal!.ToProblem();
        }

        var room = scope.RoomOf(visitor.Id);
        if (conversations.CheckMayWrite(scope, visitor) is { } forbidden)
        {
            return forbidden;
        }

        // A message names a visitor who has no name yet, but renames nobody.
        var nickname = visitor.Player is null ? request.Nickname : null;
        if (!Guests.TryIdentify(visitor, nickname, out var author, out var nameProblem))
        {
            return nameProblem;
        }

        var (text, error) = MessageText.Check(request.ChatMsg);
        if (error is not null)
        {
            return Problem.BadField("chatMsg", error);
        }

        var problem = await guests.Save(http, author);
        if (problem is not null)
        {
            return problem;
        }

        try
        {
            await conversations.Room(scope, room).Say(author, text, request.ChatId);
        }
        catch (HistoryUnavailableException failure) when (failure.IsInDoubt)
        {
            return new Problem(503, T("The lobby's chat did not answer. Your message may have been sent."));
        }
        catch (HistoryUnavailableException)
        {
            return new Problem(503, T("The lobby's chat cannot store messages just now. Try again in a moment."));
        }

        // A page that sends ids empties its own box, and may be well into the next message by now.
        object signals = request.ChatId is null ? new { chatMsg = "" } : new { _chatMsgError = "", _named = true };
        return CommandResult.Done(DatastarEvent.PatchSignals(signals));
    }

    static async Task<Results<FileContentHttpResult, Problem>> ShowOlder(
        string? room,
        string? before,
        Visitor visitor,
        HttpContext http,
        Conversations conversations,
        Templates templates
    )
    {
        var found = await FindScope(http);
        if (found.Value is not { } scope)
        {
            return found.Refusal!.ToProblem();
        }

        var kind = Values.FromWord<RoomKind>(room);
        var number = WholeNumber.Parse(before);
        if (kind is null || !scope.Rooms.Contains(kind.Value) || number is null)
        {
            var rooms = string.Join(" or ", scope.Rooms.Select(Values.Word));
            return new Problem(400, T("room must be {rooms}, and before the number of a message.", rooms));
        }
        if (!conversations.MayRead(scope, kind.Value, visitor.Id))
        {
            return new Problem(403, T("You cannot read that room now."));
        }

        var log = await conversations.ReadLog(scope, kind.Value, number.Value);
        byte[] events = [.. log.PrependEvents(templates), .. log.OlderButtonEvent(templates)];
        return TypedResults.Bytes(events, "text/event-stream");
    }

    static async Task<Outcome<ChatScope>> FindScope(HttpContext http)
    {
        if (http.GetEndpoint()!.Metadata.GetMetadata<IChatHost>() is not { } host)
        {
            return ChatScope.Lobby;
        }

        var scope = await host.Find((string)http.GetRouteValue("id")!);
        return scope is null ? host.Unknown : scope;
    }

    internal sealed record SayRequest([KeepEmpty] string? Nickname, [ClientId] string? ChatId, string ChatMsg = "");
}
