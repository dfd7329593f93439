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

internal static class Program
{
    static Task<int> Main(string[] args) => Startup.ExitCodeOf(() => args switch
    {
        ["--version"] => Console.Out.WriteLineAsync($"games {Health.Version}"),
        _ when args.Contains("--help") || args is ["-h"] => Console.Out.WriteAsync(HostCommands.Help()),
        ["backup", [not '-', ..] file, .. var flags] => HostCommands.Backup(file, flags),
        ["ban" or "unban", not ['-', '-', ..] and var name, .. var flags] => HostCommands.Ban(name, banned: args[0] == "ban", flags),
        ["reset-password", not ['-', '-', ..] and var name, .. var flags] => HostCommands.ResetPassword(name, flags),
        ["copy-to-postgres", .. var flags] => HostCommands.CopyToPostgres(flags),
        ["solve", .. var flags] => SolverCommands.Solve(flags),
        ["book", [not '-', ..] file] => SolverCommands.MakeBook(file),
        _ when Startup.HasStrayWord(args) => throw new StartupException("Usage: games [COMMAND ARGUMENT] [--Setting value]... See games --help."),
        _ => Startup.Serve(Build(args), args),
    });

    /// <param name="replace">Lets a test put in its own clock and dice.</param>
    public static WebApplication Build(string[] args, Action<IServiceCollection>? replace = null)
    {
        var builder = Startup.CreateBuilder(args);
        var settings = builder.AddInfrastructure();
        builder.Services.AddCommon();
        builder.Services.AddAuth();
        builder.Services.AddPlayers();
        builder.Services.AddChat();
        builder.Services.AddConnect4();
        builder.Services.AddAnalysis();
        builder.Services.AddSnake();
        builder.Services.AddUpkeep();
        if (settings.IsCluster) builder.Services.AddCluster();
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
