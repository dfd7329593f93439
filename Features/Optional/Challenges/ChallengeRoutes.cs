using Games.Features.Auth;
using Games.Features.Lobby;
using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Optional.Challenges;

/// <summary>The accounts that are online, and an account's choice whether to be challenged.</summary>
internal static class ChallengeRoutes
{
    public static void AddChallenges(this IServiceCollection services)
    {
        services.AddSingleton(typeof(ChallengeHandler<>));
        services.AddSingleton<ChallengeRules>();
        services.AddSingleton<IGameListener>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddHostedSingleton<OnlineAccounts>();
        services.AddLobbySection<OnlinePeopleBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddSingleton<IAccountSection, AccountSection>();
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
}
