using Games.Features.Auth;
using Games.Features.Chat;
using Games.Features.Connect4;
using Games.Features.Hosting.Cluster;
using Games.Features.Hosting.Upkeep;
using Games.Features.Lobby;
using Games.Features.Optional.Analysis;
using Games.Features.Optional.Bots;
using Games.Features.Optional.Bots.Battlesnake;
using Games.Features.Optional.Challenges;
using Games.Features.Optional.Download;
using Games.Features.Optional.Moderation;
using Games.Features.Optional.Passkeys;
using Games.Features.Optional.Profiles;
using Games.Features.Optional.Push;
using Games.Features.Optional.Puzzles;
using Games.Features.Optional.Recovery;
using Games.Features.Optional.SlowGames;
using Games.Features.Optional.Tournaments;
using Games.Features.Optional.Transfer;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Leaderboard;
using Games.Features.Shared.Notices;
using Games.Features.Shared.Players;
using Games.Features.Shared.TurnGames;
using Games.Features.Snake;

internal sealed class Program
{
    static Task<int> Main(string[] args)
    {
        var commandLine = new CommandLine(
            Build,
            "With no command, it serves. All commands but copy-to-postgres work while a server runs."
        );

        // On several nodes the lobby's chat is in JetStream.
        commandLine.AddStorageCommands(
            rowsNotCopied: new Dictionary<string, string> { ["chat_messages"] = "room = 'lobby'" }
        );
        commandLine.AddPlayerCli();
        commandLine.AddSolverCli();
        commandLine.AddModerationCli();
        commandLine.AddBattlesnakeCli();
        commandLine.AddPuzzleCli();
        return commandLine.Run(args);
    }

    static WebApplication Build(string[] flags)
    {
        // Watching appsettings.json would watch every file under whatever folder the program was started in.
        const string noWatching = "--hostBuilder:reloadConfigOnChange=false";

        // In development the assets are served from where they are built. The framework would make a missing folder.
        var webRoot = Directory.Exists("artifacts/assets") ? "artifacts/assets" : "";
        var builder = WebApplication.CreateSlimBuilder([noWatching, $"--webroot={webRoot}", .. flags]);
        var info = builder.AddLivePages();

        var services = builder.Services;
        services.AddLayout();
        services.AddNotices();
        services.AddPlayers();
        services.AddGamePages();
        services.AddTurnGames();
        services.AddLobby();
        services.AddAuth();
        services.AddChat();
        services.AddLeaderboard();
        services.AddUpkeep();

        // The lobby's tabs are in this order.
        services.AddConnect4();
        services.AddSnake();

        // Optional features.
        services.AddProfiles();
        services.AddChallenges();
        services.AddAnalysis();
        services.AddTournaments();
        services.AddModeration();
        services.AddBots();
        services.AddPuzzles();
        services.AddSlowGames();
        services.AddPush();
        services.AddTransfer();
        services.AddPasskeys();
        services.AddRecovery();
        services.AddDownload();
        services.AddCluster(info);

        var app = builder.Build();
        SeveralNodes.RefuseUnlessSupported(app.Services);
        app.UseLivePages(ErrorPage.Create);
        app.MapLobby();
        app.MapGamePages();
        app.MapAuth();
        app.MapChat();
        app.MapLeaderboard();
        app.MapConnect4();
        app.MapSnake();
        app.MapProfiles();
        app.MapChallenges();
        app.MapAnalysis();
        app.MapTournaments();
        app.MapModeration();
        app.MapBots();
        app.MapPuzzles();
        app.MapPush();
        app.MapTransfer();
        app.MapPasskeys();
        app.MapRecovery();
        app.MapDownload();
        return app;
    }
}
