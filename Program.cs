using Games.Cluster;
using Games.Features.Analysis;
using Games.Features.Auth;
using Games.Features.Chat;
using Games.Features.Common;
using Games.Features.Connect4;
using Games.Features.Lobby;
using Games.Features.Players;
using Games.Features.Snake;
using Games.Features.Upkeep;
using Games.Infrastructure;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Messaging;
using Games.Infrastructure.Settings;

internal static class Program
{
    static Task<int> Main(string[] args)
    {
        var commandLine = new CommandLine(serve: flags => Startup.Serve(Build(flags), flags));
        commandLine.AddStorageCommands();
        commandLine.AddPlayerCommands();
        commandLine.AddSolverCommands();
        return commandLine.Run(args);
    }

    /// <param name="replace">Lets a test put in its own clock and dice.</param>
    public static WebApplication Build(string[] args, Action<IServiceCollection>? replace = null)
    {
        var builder = Startup.CreateBuilder(args);
        builder.AddInfrastructure();
        builder.Services.AddCommon();
        builder.Services.AddAuth();
        builder.Services.AddPlayers();
        builder.Services.AddChat();
        builder.Services.AddConnect4();
        builder.Services.AddAnalysis();
        builder.Services.AddSnake();
        builder.Services.AddUpkeep();
        if (builder.Configuration.ReadSettings<DatabaseOptions>().Postgres is not null && builder.Configuration.ReadSettings<NatsOptions>().Url is not null) builder.Services.AddCluster();
        replace?.Invoke(builder.Services);

        var app = builder.Build();
        app.UseFlash();
        app.UseInfrastructure();
        app.MapLobby();
        app.MapAuth();
        app.MapPlayers();
        app.MapChat();
        app.MapConnect4();
        app.MapAnalysis();
        app.MapSnake();
        return app;
    }
}
