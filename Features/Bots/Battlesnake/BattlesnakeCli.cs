using System.CommandLine;
using Games.Infrastructure.Hosting;

namespace Games.Features.Bots.Battlesnake;

/// <summary><c>games battlesnake</c> runs on a bot author's own machine, so no server of ours ever calls out.</summary>
internal static class BattlesnakeCli
{
    const string Usage = "games battlesnake GAME_URL --bot URL [--nickname NAME] [--token TOKEN]";

    public static void AddBattlesnakeCli(this CommandLine commandLine)
    {
        var gameUrl = new Argument<string>("GAME_URL");
        var botUrl = new Option<string>("--bot") { Required = true };
        var nickname = new Option<string>("--nickname") { DefaultValueFactory = _ => "Battlesnake" };
        var token = new Option<string>("--token");
        var command = new Command("battlesnake", Usage) { gameUrl, botUrl, nickname, token };
        command.SetAction(async parsed =>
        {
            if (commandLine.SettingFlags is [var unknown, ..])
            {
                throw new StartupException($"There is no flag {unknown}. Usage: {Usage}");
            }

            using var game = new GameClient(
                WebAddress(parsed.GetRequiredValue(gameUrl), "GAME_URL"),
                parsed.GetValue(token)
            );
            using var bot = new BattlesnakeClient(WebAddress(parsed.GetRequiredValue(botUrl), "--bot"));
            await bot.CheckIsThere();
            var tickMs = await game.Join(parsed.GetValue(nickname)!);
            var timeoutMs = await MoveTimeout.Measure(game, tickMs);
            await new Bridge(game, bot, timeoutMs).Play();
        });
        commandLine.Add(command);
    }

    static Uri WebAddress(string text, string name)
    {
        if (Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
        {
            return address;
        }
        throw new StartupException($"{name} must be an address that starts with http:// or https://.");
    }
}
