namespace Games.Features.Chat;

internal enum Channel { Lobby, Players, Spectators }

/// <summary>Where a conversation takes place, and so who belongs in which room. The lobby has no table.</summary>
/// <param name="Table">The game whose page shows the conversation.</param>
/// <param name="Latest">The newest game of its series, which shares that conversation.</param>
internal sealed record ChatScope(Table? Table = null, Table? Latest = null)
{
    public Channel[] Channels => Table is null ? [Channel.Lobby] : [Channel.Players, Channel.Spectators];

    public Channel ChannelOf(string playerId) =>
        Table is null ? Channel.Lobby : Plays(Table, playerId) || Plays(Latest, playerId) ? Channel.Players : Channel.Spectators;

    /// <summary>Spectators could coach. Going by the latest game keeps an earlier one's page from being a way in.</summary>
    public bool Hides(Channel channel, string playerId) => channel == Channel.Spectators && !IsBetweenGames && Plays(Latest, playerId);

    bool IsBetweenGames => Latest is { Status: Status.Finished } or { Status: Status.Waiting, PreviousId: not null };

    static bool Plays(Table? table, string playerId) => table?.Players.Any(player => player.Id == playerId) == true;
}
