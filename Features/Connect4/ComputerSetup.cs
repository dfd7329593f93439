using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Features.Auth;
using Games.Features.Shared.Notices;
using Games.Turns.Live;

namespace Games.Features.Connect4;

/// <summary>Connect 4's computer, and the solver behind it.</summary>
internal static class ComputerSetup
{
    public static void AddComputer(this IServiceCollection services)
    {
        string[] computersNames =
        [
            "Computer",
            .. Enumerable.Range(1, Computer.Levels).Select(level => $"Computer {level}"),
        ];
        foreach (var name in computersNames)
        {
            services.AddSingleton(
                new ReservedName(name, T("That username looks like the computer's. Choose another."))
            );
        }

        services.AddSingleton(_ => new SearchQueue());
        services.AddSingleton<FairPlay>();
        services.AddSingleton<INoticeSource, ComputerWaitsNotice>();
        services.AddSingleton<IComputer, Connect4Computer>();
    }
}
