using System.Text.Json;
using Microsoft.Playwright;

namespace Games.Tests.Support;

/// <summary>Steers a solo snake on the large grid round a square, going by the head that is on the screen.</summary>
internal static class SnakeSteerer
{
    // It gives the cell whose centre the drawn head was about to reach at each press.
    const string Script = """
        async ([turns, latestShare]) => {
          const legs = [
            { axis: "x", sign: 1, corner: 13, key: "ArrowDown" },
            { axis: "y", sign: 1, corner: 20, key: "ArrowLeft" },
            { axis: "x", sign: -1, corner: 8, key: "ArrowUp" },
            { axis: "y", sign: -1, corner: 15, key: "ArrowRight" },
          ];
          const drawnHead = () => {
            const head = document.querySelector("#own-head") ?? document.querySelector("#arena .seat-0 use");
            const box = head.getBoundingClientRect();
            const centre = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2);
            return centre.matrixTransform(document.querySelector("#board").getScreenCTM().inverse());
          };
          const meant = [];
          while (meant.length < turns) {
            const { axis, sign, corner, key } = legs[meant.length % 4];
            const share = 0.02 + ((meant.length * 0.618) % 1) * latestShare;
            while (sign * drawnHead()[axis] < sign * corner - 1 + share) {
              if (!document.querySelector("#game.steering")) return meant;
              await new Promise((resolve) => setTimeout(resolve, Math.random() * 16));
            }
            const head = drawnHead();
            const cell = { x: Math.round(head.x), y: Math.round(head.y) };
            cell[axis] = sign * Math.ceil(sign * head[axis] - 0.002);
            meant.push(cell[axis]);
            dispatchEvent(new KeyboardEvent("keydown", { code: key }));
          }
          return meant;
        }
        """;

    /// <summary>Starts the round, turns, and gives how many turns the server made on the cell that was meant.</summary>
    /// <param name="latestShare">Presses are spread from the start of a cell to this share of it.</param>
    public static async Task<int> CountExactTurns(IPage page, HttpClient server, int turns, double latestShare)
    {
        await page.ClickAsync("#start");
        var meant = await page.EvaluateAsync<int[]>(Script, new[] { turns, latestShare });
        await page.WaitForSelectorAsync("#game.finished", new() { State = WaitForSelectorState.Attached });

        var made = await Corners(server, $"{new Uri(page.Url).AbsolutePath}/export");
        return meant.Zip(made).Count(turn => turn.First == turn.Second);
    }

    /// <summary>For each turn, how far along its way the snake had come: its x or its y.</summary>
    static async Task<List<int>> Corners(HttpClient server, string export)
    {
        var end = await ReadBoard(server, export);
        var before = await ReadBoard(server, $"{export}?tick=0");
        List<int> corners = [];
        for (var tick = 1; tick < end.Tick; tick++)
        {
            var after = await ReadBoard(server, $"{export}?tick={tick}");
            var snake = before.Snakes[0];
            if (after.Snakes[0].Heading != snake.Heading)
            {
                corners.Add(snake.Body[0][snake.Heading is "left" or "right" ? 0 : 1]);
            }
            before = after;
        }
        return corners;
    }

    static async Task<Board> ReadBoard(HttpClient server, string url)
    {
        var json = await server.GetStringAsync(url);
        return JsonSerializer.Deserialize<Board>(json, JsonSerializerOptions.Web)!;
    }

    sealed record Board(int Tick, SnakeOnBoard[] Snakes);

    sealed record SnakeOnBoard(string Heading, int[][] Body);
}
