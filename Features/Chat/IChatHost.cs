namespace Games.Features.Chat;

/// <summary>Register one as a singleton to give each of a feature's pages a chat of one room.</summary>
internal interface IChatHost
{
    /// <summary>The chat's routes are under <c>{RoutePrefix}/{id}/chat</c>.</summary>
    string RoutePrefix { get; }

    /// <summary>Null if there is no such page.</summary>
    Task<HostedChat?> Find(string id);
}

internal sealed record HostedChat(IChatHost Host, string Id)
{
    /// <summary>The names that some players have here alone, by their ids.</summary>
    public Dictionary<string, string> Aliases { get; init; } = [];

    /// <summary>The ids of those who may not write.</summary>
    public HashSet<string> ShutOut { get; init; } = [];
}
