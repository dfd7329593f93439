using System.CommandLine;

namespace Games.Features.Optional.Bots.Battlesnake;

/// <summary><c>games battlesnake</c> runs on a bot author's own machine, so no server of ours ever calls out.</summary>
internal static class BattlesnakeCli
{
    const string Usage = "games battlesnake GAME_URL --bot URL [--nickname NAME] [--token TOKEN]";

    public static void AddBattlesnakeCli(this CommandLine commandLine)
    {
        var gameUrl = new Argument<string>("GAME_URL");
        var botUrl = new Option<string>("--bot")
        {
            Required = true,
            HelpName = "URL",
            Description = "Your Battlesnake server",
        };
        var nickname = new Option<string>("--nickname")
        {
            DefaultValueFactory = _ => "Battlesnake",
            Description = "The name to play under as a guest",
        };
        var token = new Option<string>("--token") { Description = "An account's token, to play as that account" };
        var command = new Command(
            "battlesnake",
            "Join that game of Snake, on any server, and play it with your Battlesnake server"
        )
        {
            gameUrl,
            botUrl,
            nickname,
            token,
        };
        command.SetAction(async parsed =>
        {
            if (commandLine.SettingFlags is [var unknown, ..])
            {
                throw new StartupException($"There is no flag {unknown.Split('=')[0]}. Usage: {Usage}");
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
