using Games.Infrastructure.Guards;

namespace Games.Features.Chat;

/// <summary>Who may write in the lobby.</summary>
internal enum LobbyChat
{
    Everyone,
    Accounts,
    Off,
}

internal sealed class ChatOptions
{
    [ConfigurationKeyName("Chat:Lobby")]
    public LobbyChat Lobby { get; set; } = LobbyChat.Everyone;

    [ConfigurationKeyName("Limits:ChatPerSecond")]
    public int MessagesPerSecond { get; set; } = 1;

    [ConfigurationKeyName("Limits:ChatBurst")]
    public int MessageBurst { get; set; } = 5;

    public Rate MessageRate => new(MessagesPerSecond, MessageBurst);
}
