using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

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
    [Description("Who may write in the lobby: everyone, accounts or off")]
    public LobbyChat Lobby { get; set; } = LobbyChat.Everyone;

    [ConfigurationKeyName("Limits:ChatPerSecond")]
    [Description("Messages a second, for a player")]
    [Range(1, 100_000_000)]
    public int MessagesPerSecond { get; set; } = 1;

    [ConfigurationKeyName("Limits:ChatBurst")]
    [Description("Messages at once, for a player")]
    [Range(1, 100_000_000)]
    public int MessageBurst { get; set; } = 5;
}
