using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Optional.Profiles;

/// <summary>An optional feature: a page for each account, with its ratings and its games.</summary>
internal static class ProfileRoutes
{
    const int MaxPage = 100_000;

    public static void AddProfiles(this IServiceCollection services)
    {
        services.AddSingleton<ProfileReader>();
        services.AddSingleton(new PageLink(LinkSlot.Profile, T("Profile"), "/players/"));
    }

    public static void MapProfiles(this IEndpointRouteBuilder routes) => routes.MapGet("/players/{name}", ShowProfile);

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
            return new Problem(404, T("There is no account of that name. Guests have no profile."));
        }

        return ProfilePage.Create(profile);
    }
}
