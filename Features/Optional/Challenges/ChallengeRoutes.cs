using System.Data;
using Games.Features.Auth;
using Games.Features.Lobby;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Challenges;

/// <summary>An optional feature: the accounts that are online, the forms that challenge them, and their choice to refuse.</summary>
internal static class ChallengeRoutes
{
    public static void AddChallenges(this IServiceCollection services)
    {
        services.AddSingleton<ChallengeRules>();
        services.AddSingleton(
            new KeptRows("challengeSetting", "select takes_challenges from accounts where player_id = @id")
        );
        services.AddSingleton(
            new KeptRows(
                "challenges",
                """
                select game_id, from_id, to_id, made_at from challenges where from_id = @id or to_id = @id
                """
            )
        );
        services.AddSingleton<IChallenges>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddSingleton<IGameListener>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddSingleton<IPlayerData>(provider => provider.GetRequiredService<ChallengeRules>());
        services.AddHostedSingleton<OnlineAccounts>();
        services.AddLobbySection<OnlinePeopleBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddOwnLobbySection<RecentOpponentsBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddLobbySection<OnlineBotsBroadcast>(kind: null, LobbyPlace.AboveLists);
        services.AddSingleton(provider => new BotList(provider.GetRequiredService<OnlineBotsBroadcast>));
        services.AddSingleton<IAccountSection, AccountSection>();
        services.AddSingleton<IProfileSection, ProfileSection>();
    }

    public static void MapChallenges(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/challenge", ShowPage);
        routes.MapPost("/account/challenges", Choose).RequireAuthorization(Policies.Account);
    }

    static async Task<Results<RazorSlice, CommandResult>> ShowPage(
        string? name,
        Visitor visitor,
        HttpContext http,
        Database database,
        Urls urls
    )
    {
        var account = await database.Read(db => db.FindAccount(Names.Key(name?.Trim() ?? "")));
        var takesChallenges = account is not null && await database.Read(db => db.TakesChallenges(account.PlayerId));
        var obstacle = account switch
        {
            null or { Banned: true } => T("There is no account of that name. Send a guest a game’s link instead."),
            _ when account.PlayerId == visitor.Id => T("You cannot challenge yourself."),
            _ => takesChallenges ? null : T("{name} does not take challenges.", account.Name),
        };
        if (obstacle is null)
        {
            return ChallengePage.Create(new ChallengeView(account!.Player, TakesChallenges: true));
        }
        http.SetFlash(AlertLevel.Warning, obstacle);
        return CommandResult.GoTo(urls.Lobby);
    }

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

    internal sealed record ChoiceRequest(bool Allowed = true);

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
