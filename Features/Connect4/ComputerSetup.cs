using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Auth;
using Games.Features.Shared.Notices;
using Games.Turns.Live;

namespace Games.Features.Connect4;

/// <summary>Connect 4's computer, and the solver behind it.</summary>
internal static class ComputerSetup
{
    // Each level is a stored player of this name. Writing the names as texts gets them translated.
    static readonly Text[] Names =
    [
        T("Computer"),
        T("Computer 1"),
        T("Computer 2"),
        T("Computer 3"),
        T("Computer 4"),
        T("Computer 5"),
    ];

    public static void AddComputer(this IServiceCollection services)
    {
        foreach (var name in Names)
        {
            services.AddSingleton(
                new ReservedName(name.English, T("That username looks like the computer's. Choose another."))
            );
        }

        services.AddSingleton(_ => new SearchQueue());
        services.AddSingleton<FairPlay>();
        services.AddSingleton<INoticeSource, ComputerWaitsNotice>();
        services.AddSingleton<IComputer, Connect4Computer>();
    }
}
