using Games.Chat;
using Games.Db;
using Games.Features.Catalog;
using Games.Features.GamePages;
using Games.Features.Layout;
using Games.Features.Players;
using Games.Infrastructure;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Settings;
using Games.Infrastructure.Streams;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Chat;

/// <summary>The one set of chat handlers, for the lobby and for every kind of game.</summary>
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
        var rate = new RateLimitPolicy("messages", routes.ServiceProvider.GetSettings<ChatOptions>().MessageRate);
        Map(routes.MapGroup("/lobby"));
        foreach (var game in routes.ServiceProvider.GetRequiredService<GameCatalog>().All)
        {
            Map(routes.MapGroup($"{game.RoutePrefix}/{{id}}").WithMetadata(game));
        }

        foreach (var host in routes.ServiceProvider.GetServices<IChatHost>())
        {
            Map(routes.MapGroup($"{host.RoutePrefix}/{{id}}").WithMetadata(host));
        }

        void Map(RouteGroupBuilder page)
        {
            page.MapPost("/chat", Say).WithMetadata(rate, new ErrorBox("chatMsg"));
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
        var scope = await FindScope(http, conversations);
        if (scope is null)
        {
            return Refusal.UnknownGame.ToProblem();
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
            return new Problem(503, "The lobby's chat did not answer. Your message may have been sent.");
        }
        catch (HistoryUnavailableException)
        {
            return new Problem(503, "The lobby's chat cannot store messages just now. Try again in a moment.");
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
        var scope = await FindScope(http, conversations);
        if (scope is null)
        {
            return Refusal.UnknownGame.ToProblem();
        }

        var kind = Values.FromWord<RoomKind>(room);
        var number = WholeNumber.Parse(before);
        if (kind is null || !scope.Rooms.Contains(kind.Value) || number is null)
        {
            var rooms = string.Join(" or ", scope.Rooms.Select(Values.Word));
            return new Problem(400, $"room must be {rooms}, and before the number of a message.");
        }
        if (!conversations.MayRead(scope, kind.Value, visitor.Id))
        {
            return new Problem(403, "You cannot read that room now.");
        }

        var log = await conversations.ReadLog(scope, kind.Value, number.Value);
        byte[] events = [.. log.PrependEvents(templates), .. log.OlderButtonEvent(templates)];
        return TypedResults.Bytes(events, "text/event-stream");
    }

    /// <summary>Null if the route names no game, or one of another kind.</summary>
    static async Task<ChatScope?> FindScope(HttpContext http, Conversations conversations)
    {
        var id = http.GetRouteValue("id") as string;
        if (http.GetEndpoint()!.Metadata.GetMetadata<IChatHost>() is { } host)
        {
            return await Conversations.FindScope(host, id!);
        }

        var scope = await conversations.FindScope(id);
        var kindOfRoute = http.GetEndpoint()!.Metadata.GetMetadata<GameDescriptor>()?.Kind;
        return scope?.Table?.Kind == kindOfRoute ? scope : null;
    }

    sealed record SayRequest([KeepEmpty] string? Nickname, [ClientId] string? ChatId, string ChatMsg = "")
        : CommandRequest<SayRequest>;
}
