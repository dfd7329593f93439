using System.Text.Json.Nodes;
using Games.Connect4;

namespace Games.Tests.Cluster;

/// <summary>Two players who go from node to node, send a command again when its answer is lost, and note what was acknowledged.</summary>
internal sealed class Pair(Rig rig, History history, int seed)
{
    readonly Random random = new(seed);
    readonly Client[] players = [new(rig.Nodes[0], $"red{seed}"), new(rig.Nodes[0], $"yellow{seed}")];
    int turn = seed;

    public async Task PlayConnect4(CancellationToken done)
    {
        await Task.WhenAll(players.Select(player => player.Register()));
        for (var number = 0; !done.IsCancellationRequested; number++)
        {
            var game = (await Send(0, $"/games?rated=true&requestId={number}")).Location;
            (await Send(1, $"{game}/join")).Is(204);
            history.Viewers.Add(new Viewer(rig, game, turn));

            for (var export = await Export(game); (string?)export["status"] == "playing"; export = await Export(game))
            {
                var (moves, board) = ((string)export["moves"]!, Board.After((string)export["moves"]!));
                var columns = random.GetItems([.. Enumerable.Range(0, 7).Where(column => !board.IsFull(column))], 2);
                if (random.Next(4) == 0) await Say(game, $"{moves.Length}");

                // Both nodes get a command for the same position at once. At most one may land.
                var isEnd = done.IsCancellationRequested || random.Next(30) == 0;
                await Task.WhenAll(columns.Select(async (column, node) =>
                {
                    var answer = await (isEnd ? Send(node, $"{game}/resign", node) : Send(board.Turn, $"{game}/drop?col={column}&version={moves.Length}", node));
                    if (answer.Status != 204) answer.Is(409);
                    else if (isEnd) history.Winners.Add((game[^12..], 1 - node));
                    else history.Moves.Add((game[^12..], moves.Length, column));
                }));
            }
        }
        Array.ForEach(players, player => player.Dispose());
    }

    public async Task PlaySnake(CancellationToken done)
    {
        await Task.WhenAll(players.Select(player => player.Register()));
        using var pace = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
        for (var number = 0; !done.IsCancellationRequested; number++)
        {
            var game = (await Send(0, $"/snake?grid=small&speed=slow&requestId={number}")).Location;
            (await Send(1, $"{game}/join")).Is(204);
            history.Viewers.Add(new Viewer(rig, game, turn));
            await Send(0, $"{game}/start");
            for (var step = 0; (string?)(await Export(game))["status"] != "finished" && await pace.WaitForNextTickAsync(CancellationToken.None); step++)
            {
                Assert.Contains((await Send(random.Next(2), $"{game}/turn?dir={random.GetItems(["up", "down", "left", "right"], 1)[0]}")).Status, (int[])[204, 409]);
                if (step % 5 == 0) await Say(game, $"{step}");
            }
        }
        Array.ForEach(players, player => player.Dispose());
    }

    async Task Say(string game, string number)
    {
        var text = $"{game[^12..]}.{number}";
        (await Send(0, $"{game}/chat?chatMsg={text}&chatId={number}")).Is(204);
        history.Messages.Add(text);
    }

    async Task<JsonNode> Export(string game) => JsonNode.Parse((await Send(0, $"{game}/export", method: HttpMethod.Get)).Is(200).Body)!;

    async Task<Answer> Send(int player, string path, int? firstNode = null, HttpMethod? method = null)
    {
        var (node, answer) = (firstNode ?? turn++, default(Answer));
        await Wait.Until(async () =>
        {
            // One that a frozen node holds is not taken back, and may still land when it wakes.
            var sending = players[player].Send(method ?? HttpMethod.Post, rig.At(node++, path));
            await Record.ExceptionAsync(() => sending.WaitAsync(TimeSpan.FromSeconds(1)));
            return (answer = sending.IsCompletedSuccessfully ? await sending : null) is { Status: not 503 };
        });
        return answer!;
    }
}
