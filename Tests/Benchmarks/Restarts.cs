using System.Diagnostics;
using Microsoft.Playwright;

namespace Games.Benchmarks;

/// <summary><c>task bench -- restart</c>: what a player in Chromium meets when the server is killed in a game and started again.</summary>
internal static class Restarts
{
    const string Port = "23500";
    const string Draft = "half a sentence";

    // The peer's page has no styles, so its discs have no size.
    static readonly PageWaitForSelectorOptions Present = new() { State = WaitForSelectorState.Attached };

    public static async Task Show()
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Path.GetFullPath(".tools/chromium"), Args = ["--no-proxy-server"] }
        );
        Console.WriteLine(
            "| Who | Moves kept | Page reloaded | Typed text kept | Tap while down | s from the start to the next move |\n|---|---|---|---|---|---|"
        );
        await Measure(
            "Games",
            browser,
            [Path.GetFullPath("bin/games"), "--urls", $"http://127.0.0.1:{Port}"],
            SitDownToGames
        );
        await Measure("Blazor", browser, [Environment.ProcessPath!, "blazor", "0", "true", Port], SitDownToBlazor);
    }

    static async Task SitDownToGames(IPage red, IPage yellow)
    {
        await red.GotoAsync("/");
        await red.FillAsync("#nickname", "red");
        await red.PressAsync("#nickname", "Enter");
        await red.WaitForURLAsync("**/games/*");
        await yellow.GotoAsync(red.Url);
        await yellow.FillAsync("#nickname", "yellow");
        await yellow.PressAsync("#nickname", "Enter");
    }

    static async Task SitDownToBlazor(IPage red, IPage yellow)
    {
        await red.GotoAsync("/connect4/1?seat=0");
        await yellow.GotoAsync("/connect4/1?seat=1");
    }

    static async Task Measure(string name, IBrowser browser, string[] command, Func<IPage, IPage, Task> sitDown)
    {
        await using var server = await Server.Start(command);
        var options = new BrowserNewPageOptions { BaseURL = $"http://127.0.0.1:{Port}" };
        var red = await browser.NewPageAsync(options);
        var yellow = await browser.NewPageAsync(options);
        await sitDown(red, yellow);
        await red.ClickAsync("#column-3");
        await yellow.WaitForSelectorAsync("#column-3 .red", Present);
        await yellow.ClickAsync("#column-3");
        await red.WaitForSelectorAsync("#column-3 .yellow", Present);
        await red.FillAsync("#chat-box", Draft);
        await red.EvaluateAsync("window.isSamePage = true");

        await server.Kill();
        await red.DispatchEventAsync("#column-0", "click");
        await using var again = await server.StartAgain();
        var sinceStart = Stopwatch.StartNew();

        // A player whose tap was lost tries again, once a second.
        var taps = 0;
        while (await yellow.Locator("#column-0 .red").CountAsync() == 0)
        {
            await Task.Delay(50);
            if (sinceStart.Elapsed.TotalSeconds > taps + 1 && await red.Locator("#column-0 .disc").CountAsync() == 0)
            {
                taps++;
                await red.DispatchEventAsync("#column-0", "click");
            }
        }

        var seconds = sinceStart.Elapsed.TotalSeconds;
        var moves = await yellow.Locator("#column-3 .disc").CountAsync();
        var isSamePage = await red.EvaluateAsync<bool>("window.isSamePage === true");
        var typed = await red.InputValueAsync("#chat-box");
        Console.WriteLine(
            $"| {name} | {moves} of 2 | {!isSamePage} | {typed == Draft} | {(taps == 0 ? "played" : "lost")} | {seconds:0.0} |"
        );
    }
}
