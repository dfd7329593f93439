using System.Data;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Profiles;

/// <summary>A section that another feature adds to every profile.</summary>
internal interface IProfileSection
{
    /// <summary>Otherwise it comes after the games.</summary>
    bool IsBeforeGames => false;

    /// <summary>Reads what the section shows, and gives its template.</summary>
    RazorSlice Read(IDbConnection db, Player player);
}

/// <summary>Each account's record, and the leaderboard.</summary>
internal static class ProfileRoutes
{
    const int MaxPage = 100_000;

    public static void AddProfiles(this IServiceCollection services)
    {
        services.AddSingleton<ProfileReader>();
        services.AddSingleton(new PageLink(LinkSlot.Menu, "Leaderboard", "/leaderboard"));
    }

    public static void MapProfiles(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/players/{name}", ShowProfile);
        routes.MapGet("/leaderboard", ShowLeaderboard);
        routes.MapStream("/leaderboard/events", StreamLeaderboard);
    }

    static async Task<Results<RazorSlice, Problem>> ShowProfile(
        string name,
        string? page,
        Visitor visitor,
        ProfileReader profiles
    )
    {
        var pageNumber = page is null ? 1 : (int?)WholeNumber.Parse(page, 1, MaxPage);
        if (pageNumber is null)
        {
            return Problem.BadNumber("page", 1, MaxPage);
        }

        var profile = await profiles.Read(name, pageNumber.Value, visitor.Id);
        if (profile is null)
        {
            return new Problem(404, "There is no account of that name. Guests have no profile.");
        }

        return ProfilePage.Create(profile);
    }

    static async Task<RazorSlice> ShowLeaderboard(Database database, TimeProvider clock)
    {
        var leaders = await new LeadersBroadcast(PlayerKind.Account, database, clock).RenderFor(playerId: "");
        return LeaderboardPage.Create(leaders);
    }

    static StreamResult StreamLeaderboard(Database database, TimeProvider clock) =>
        new("leaderboard", new LeadersBroadcast(PlayerKind.Account, database, clock));
}
