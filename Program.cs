using Games.Features.Common;
using Games.Features.Connect4;
using Games.Features.Lobby;
using Games.Features.Players;
using Games.Infrastructure;
using Games.Infrastructure.Hosting;

internal static class Program
{
    static async Task<int> Main(string[] args)
    {
        if (args is not ["--version"]) return await Startup.Run(() => Build(args));
        Console.WriteLine($"games {Health.Version}");
        return 0;
    }

    /// <param name="replace">Lets a test put in its own clock and dice.</param>
    public static WebApplication Build(string[] args, Action<IServiceCollection>? replace = null)
    {
        var builder = Startup.CreateBuilder(args);
        builder.AddInfrastructure();
        builder.Services.AddCommon();
        builder.Services.AddPlayers();
        builder.Services.AddConnect4();
        replace?.Invoke(builder.Services);

        var app = builder.Build();
        app.UseInfrastructure();
        app.MapLobby();
        app.MapPlayers();
        app.MapConnect4();
        return app;
    }
}
