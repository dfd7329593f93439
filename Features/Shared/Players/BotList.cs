namespace Games.Features.Shared.Players;

/// <summary>Register one as a singleton to offer a live list of bots' accounts to the pages of other features.</summary>
/// <param name="CreateBroadcast">Gives a broadcast that is also an <see cref="IPageComponent"/>.</param>
internal sealed record BotList(Func<Broadcast> CreateBroadcast);
