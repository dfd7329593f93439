using Games.Features.Chat;
using RazorSlices;

namespace Games.Features.Shared.Players;

/// <summary>How a player's name is shown and kept.</summary>
internal static class PlayersFeature
{
    public static void AddPlayers(this IServiceCollection services)
    {
        services.AddSingleton<IOtherNames, KeptNames>();
        services.AddSingleton<IMessageFlag, MessageFlag>();
    }

    sealed class MessageFlag : IMessageFlag
    {
        public RazorSlice For(string authorId, string room, long number) =>
            PlayerFlag.Create(new FlagView(authorId, $"?room={room}&number={number}"));
    }
}
