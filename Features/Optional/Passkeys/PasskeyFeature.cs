using Games.Features.Auth;
using Games.Features.Shared.Players;
using Microsoft.AspNetCore.Identity;
using RazorSlices;

namespace Games.Features.Optional.Passkeys;

/// <summary>An optional feature: logging in with a passkey. ASP.NET Core checks them. <see cref="PasskeyRoutes"/> has the routes.</summary>
internal static class PasskeyFeature
{
    public static void AddPasskeys(this IServiceCollection services)
    {
        services.AddIdentityCore<Player>().AddUserStore<PasskeyLookup>();
        services.AddScoped<IPasskeyHandler<Player>, PasskeyHandler<Player>>();

        // The device must keep the account's name, so that nobody has to type it.
        services.Configure<IdentityPasskeyOptions>(options => options.ResidentKeyRequirement = "required");

        services.AddSingleton<IAccountSection, Section>();
        services.AddSingleton(new LoginAddition(PasskeyLogin.Create));
        services.AddSingleton(
            new KeptRows("passkeys", "select id, created_at, used_at from passkeys where player_id = @id")
        );
    }

    sealed class Section(Database database) : IAccountSection
    {
        public async Task<RazorSlice> Read(Player account)
        {
            var rows = await database.Read(db => db.PasskeysOf(account.Id));
            return PasskeyList.Create(rows);
        }
    }
}
