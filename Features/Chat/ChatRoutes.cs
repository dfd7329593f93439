using Games.Chat;
using Games.Db;
using Games.Features.Common;
using Games.Features.Players;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Settings;
using Games.Infrastructure.Streams;

namespace Games.Features.Chat;

/// <summary>The one set of chat handlers, for the lobby and for every kind of game.</summary>
internal static class ChatRoutes
{
    public static void AddChat(this IServiceCollection services) { services.AddSettings<ChatOptions>(); services.AddHostedSingleton<Conversations>(); }

    public static void MapChat(this WebApplication app)
    {
        foreach (var route in Enum.GetValues<GameKind>().Select(kind => $"{Urls.RouteOf(kind)}/{{id}}/chat").Append("/lobby/chat"))
        {
            app.MapPost(route, Say).WithMetadata(new RateLimitPolicy("messages", app.Services.GetSettings<ChatOptions>().MessageRate), new ErrorBox("chatMsg"));
            app.MapGet(route, ShowOlder);
        }
    }

    static async Task<IResult> Say(Command command, HttpRequest request, Conversations conversations, Guests guests)
    {
        if (await conversations.Find(request) is not { } scope) return Refusal.UnknownGame.ToProblem();
        var channel = scope.ChannelOf(command.Visitor.Id);
        if (conversations.WhyCannotWrite(channel, command.Visitor) is var (status, reason)) return new Problem(status, reason);

        var author = command.Visitor.Player ?? command.Player();
        var ((text, fault), chatId) = (MessageText.Check(command.Text("chatMsg") ?? ""), command.Token("chatId"));
        if (command.Problem is { } problem) return problem;
        if (fault is not null) return new Problem(400, fault, "chatMsg");
        if (await guests.Keep(command, author) is { } refusal) return refusal;

        try
        {
            await conversations.Room(scope, channel).Say(author, text, chatId);
            // A page that sends ids empties its own box, and may be well into the next message by now.
            return Reply.Done(DatastarEvent.PatchSignals(chatId is null ? new { chatMsg = "" } : new { _chatMsgError = "", _named = true }));
        }
        catch (HistoryUnavailableException)
        {
            return new Problem(503, "The lobby's chat cannot store messages just now. Try again in a moment.");
        }
    }

    static async Task<IResult> ShowOlder(HttpRequest request, Visitor visitor, Conversations conversations, Templates templates)
    {
        if (await conversations.Find(request) is not { } scope) return Refusal.UnknownGame.ToProblem();
        if (Values.FromWord<Channel>(request.Query["room"]) is not { } channel || !scope.Channels.Contains(channel) || !long.TryParse(request.Query["before"], out var before))
        {
            return new Problem(400, $"room must be {string.Join(" or ", scope.Channels.Select(Values.Word))}, and before the number of a message.");
        }
        if (!conversations.MayRead(scope, channel, visitor.Id)) return new Problem(403, "You cannot read that room now.");

        var log = await conversations.Log(scope, channel, before);
        return Results.Bytes([.. log.Prepended(templates), .. log.OlderButton(templates)], "text/event-stream");
    }
}
