using System.Data;
using Games.Features.Auth;
using Games.Features.Lobby;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;
using RazorSlices;

namespace Games.Features.Optional.Challenges;

/// <summary>An optional feature: the accounts that are online, the forms that challenge them, and their choice to refuse.</summary>
internal static class ChallengeRoutes
{
    public static void AddChallenges(this IServiceCollection services)
    {
        services.AddSingleton<ChallengeRules>();
        services.AddSingleton<IChallenges>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddSingleton<IGameListener>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddHostedSingleton<OnlineAccounts>();
        services.AddLobbySection<OnlinePeopleBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddLobbySection<OnlineBotsBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddSingleton(provider => new BotList(provider.GetRequiredService<OnlineBotsBroadcast>));
        services.AddSingleton<IAccountSection, AccountSection>();
        services.AddSingleton<IProfileSection, ProfileSection>();
    }

    public static void MapChallenges(this IEndpointRouteBuilder routes) =>
        routes.MapPost("/account/challenges", Choose).RequireAuthorization(Policies.Account);

    static async Task<CommandResult> Choose(
        ChoiceRequest request,
        Visitor visitor,
        Database database,
        ChangeNotifier notifier,
        Urls urls
    )
    {
        await database.Write(db => db.SetTakesChallenges(visitor.Id, request.Allowed));
        notifier.Notify(Subjects.PlayerNames);
        return CommandResult.GoTo(urls.To("/account"));
    }

    sealed record ChoiceRequest(bool Allowed = true);

    sealed class AccountSection(Database database) : IAccountSection
    {
        public async Task<RazorSlice> Read(Player account)
        {
            var takesChallenges = await database.Read(db => db.TakesChallenges(account.Id));
            return ChallengeChoice.Create(takesChallenges);
        }
    }

    sealed class ProfileSection : IProfileSection
    {
        public bool IsBeforeGames => true;

        public RazorSlice Read(IDbConnection db, Player player) =>
            ChallengeForms.Create(new ChallengeView(player, db.TakesChallenges(player.Id)));
    }
}

public sealed record ChallengeView(Player Opponent, bool TakesChallenges);
