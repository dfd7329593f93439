using Games.Tests.Support;
using Microsoft.Playwright;

namespace Games.Benchmarks;

/// <summary>
/// <c>task bench -- lag</c>: what a player in Chromium meets through a proxy that delays each direction.
/// </summary>
internal static class Lag
{
    const int Turns = 40;
    const int Moves = 15;

    // Each move is made the moment that it is the player's turn. It gives the times from a tap to a painted disc.
    const string PlayInstantly = """
        async columns => {
          const until = async isSo => { while (!isSo()) await new Promise(requestAnimationFrame); };
          const delays = [];
          for (const column of columns) {
            const discs = () => document.querySelectorAll("#board .disc").length;
            await until(() => document.querySelector("#game.own-turn") && discs() === 2 * delays.length);
            const tappedAt = performance.now();
            document.getElementById(`column-${column - 1}`).click();
            await new Promise(requestAnimationFrame);
            await until(() => discs() > 2 * delays.length);
            delays.push(performance.now() - tappedAt);
          }
          return delays;
        }
        """;

    static readonly int[] RoundTripsMs = [0, 50, 150, 300];
    static readonly string[] Speeds = ["slow", "normal", "fast"];

    public static async Task Measure(Contender[] builds)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Path.GetFullPath(".tools/chromium"), Args = ["--no-proxy-server"] }
        );

        List<(string Row, string Cell)> cells = [];
        foreach (var roundTripMs in RoundTripsMs)
        {
            foreach (var build in builds)
            {
                await using var server = await build.Start(rooms: 0);
                using var link = new DelayingProxy(server.Port, roundTripMs, jitterMs: roundTripMs / 5);
                await using var player = await browser.NewContextAsync(new() { BaseURL = $"{link.Url}" });
                var figures = await MeasureOneLink(server, await player.NewPageAsync());
                cells.AddRange(figures.Select(figure => ($"{figure.Key} | {build.Name}", figure.Value)));
                await Console.Error.WriteLineAsync(
                    $"{roundTripMs} ms, {build.Name}: {string.Join(", ", figures.Values)}"
                );
            }
        }

        Console.WriteLine($"| Round trip | Who | {string.Join(" | ", RoundTripsMs.Select(ms => $"{ms} ms"))} |");
        Console.WriteLine($"|---|---|{string.Concat(RoundTripsMs.Select(_ => "---|"))}");
        foreach (var row in cells.GroupBy(cell => cell.Row, cell => cell.Cell))
        {
            Console.WriteLine($"| {row.Key} | {string.Join(" | ", row)} |");
        }
    }

    static async Task<Dictionary<string, string>> MeasureOneLink(Server server, IPage page)
    {
        Dictionary<string, string> figures = [];
        foreach (var speed in Speeds)
        {
            await OpenNewGame(page, $"/snake?mode=solo&grid=large&speed={speed}");
            var exact = await SnakeSteerer.CountExactTurns(page, server.Http, Turns, latestShare: 0.9);
            figures[$"Snake turns made on the cell that the player meant, {speed}"] = $"{exact} of {Turns}";
        }

        var game = await OpenNewGame(page, "/games?clock=1+0");
        var (delays, clockMs) = await PlayConnect4(server, page, game);
        figures["From a tap to your own disc"] = $"{Workloads.Percentile(delays, 0.5):0} ms";
        figures[$"Clock lost over {Moves} instant moves"] = $"{(60_000 - clockMs) / 1000.0:0.00} s";
        return figures;
    }

    static async Task<string> OpenNewGame(IPage page, string route)
    {
        var made = await page.APIRequest.PostAsync($"{route}&nickname=player", new() { MaxRedirects = 0 });
        var game = made.Headers["location"];
        await page.GotoAsync(game);
        await page.WaitForSelectorAsync("live-stream[live]", new() { State = WaitForSelectorState.Attached });
        return game;
    }

    /// <summary>
    /// A script beside the server answers each move. The first move is one more, since it runs on no clock.
    /// </summary>
    static async Task<(double[] Delays, long ClockMs)> PlayConnect4(Server server, IPage page, string game)
    {
        var moves = Workloads.Draw[..(2 * Moves + 1)];
        var (_, cookie) = await GamesContender.Post(server, $"{game}/join?nickname=script");
        var redsColumns = moves.Where((_, ply) => ply % 2 == 0).Select(move => move - '0').ToArray();
        var playing = page.EvaluateAsync<double[]>(PlayInstantly, redsColumns);

        var export = new Export("", []);
        while (export.Moves != moves)
        {
            if (export.Moves.Length % 2 == 1)
            {
                await GamesContender.Post(server, $"{game}/drop?col={moves[export.Moves.Length] - '1'}", cookie);
            }
            await Task.Delay(20);
            export = await server.Http.GetFromJsonAsync<Export>($"{game}/export") ?? export;
        }
        return (await playing, export.ClockMs[0]);
    }

    sealed record Export(string Moves, long[] ClockMs);
}
