namespace Games.Tests.Support;

/// <summary>Reads the text of each chat message, exactly.</summary>
internal static class ChatMessages
{
    extension(Html html)
    {
        public string[] Messages => [.. html.All("chat-message > p").Select(bubble => bubble.TextContent)];
    }

    extension(EventStream stream)
    {
        public string[] Messages => [.. stream.Events.SelectMany(one => one.Html.Messages)];
    }
}
