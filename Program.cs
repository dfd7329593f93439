using Games.Features.Analysis;
using Games.Features.Auth;
using Games.Features.Bots;
using Games.Features.Bots.Battlesnake;
using Games.Features.Challenges;
using Games.Features.Chat;
using Games.Features.Cluster;
using Games.Features.Connect4;
using Games.Features.GamePages;
using Games.Features.Layout;
using Games.Features.Lobby;
using Games.Features.Moderation;
using Games.Features.Notices;
using Games.Features.Players;
using Games.Features.Profiles;
using Games.Features.Puzzles;
using Games.Features.Snake;
using Games.Features.Snake.Cluster;
using Games.Features.Tournaments;
using Games.Features.Upkeep;
using Games.Infrastructure;
using Games.Infrastructure.Hosting;

internal static class Program
{
    static Task<int> Main(string[] args)
    {
        var commandLine = new CommandLine(serve: flags => Startup.Serve(Build(flags), flags));
        commandLine.AddStorageCli();
        commandLine.AddPlayerCli();
        commandLine.AddSolverCli();
        commandLine.AddModerationCli();
        commandLine.AddBattlesnakeCli();
        commandLine.AddPuzzleCli();
        return commandLine.Run(args);
    }

    /// <param name="replace">Lets a test put in its own clock and randomness.</param>
    public static WebApplication Build(string[] flags, Action<IServiceCollection>? replace = null)
    {
        var builder = Startup.CreateBuilder(flags);
        builder.AddInfrastructure();

        var services = builder.Services;
        services.AddLayout();
        services.AddNotices();
        services.AddPlayers();
        services.AddGamePages();
        services.AddLobby();
        services.AddAuth();
        services.AddChat();
        services.AddProfiles();
        services.AddChallenges();
        services.AddUpkeep();

        // The lobby's tabs are in this order.
        services.AddConnect4();
        services.AddSnake();

        // Optional features.
        services.AddAnalysis();
        services.AddTournaments();
        services.AddModeration();
        services.AddBots();
        services.AddPuzzles();
        services.AddCluster(builder.Configuration);
        services.AddSnakeCluster(builder.Configuration);
        replace?.Invoke(services);

        var app = builder.Build();
        app.UseFlash();
        var routes = app.UseInfrastructure();
        routes.MapLobby();
        routes.MapNotices();
        routes.MapPlayers();
        routes.MapGamePages();
        routes.MapAuth();
        routes.MapChat();
        routes.MapProfiles();
        routes.MapChallenges();
        routes.MapConnect4();
        routes.MapSnake();
        routes.MapAnalysis();
        routes.MapTournaments();
        routes.MapModeration();
        routes.MapBots();
        routes.MapPuzzles();
        return app;
    }
}
