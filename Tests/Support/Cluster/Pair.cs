using Games.Connect4;

namespace Games.Tests.Cluster;

/// <summary>
/// Two players who go from node to node, send a command again when its answer is lost, and note what was acknowledged.
/// </summary>
internal sealed class Pair(Rig rig, History history, int seed)
{
    readonly Random random = new(seed);
    readonly Client[] players = [new(rig.Nodes[0], $"red{seed}"), new(rig.Nodes[0], $"yellow{seed}")];
    int nextNode = seed;

    public async Task PlayConnect4(CancellationToken done)
    {
        await Task.WhenAll(players.Select(player => player.Register()));
        for (var number = 0; !done.IsCancellationRequested; number++)
        {
            var game = await SitDown($"/games?rated=true&requestId={number}");
            var export = await Export(game);
            while (export.Status == "playing")
            {
                if (random.Next(4) == 0)
                {
                    await Say(game, $"{export.Moves.Length}");
                }

                // A rated game that is resigned before both have moved is aborted, and has no winner.
                var mayResign = export.Moves.Length >= 2;

                // Both nodes get a command for the same position at once. At most one may land.
                if (mayResign && (done.IsCancellationRequested || random.Next(30) == 0))
                {
                    await Task.WhenAll(Resign(game, seat: 0), Resign(game, seat: 1));
                }
                else
                {
                    await Task.WhenAll(Drop(game, export.Moves, node: 0), Drop(game, export.Moves, node: 1));
                }

                export = await Export(game);
            }
        }
        Array.ForEach(players, player => player.Dispose());
    }

    public async Task PlaySnake(CancellationToken done)
    {
        string[] directions = ["up", "down", "left", "right"];
        await Task.WhenAll(players.Select(player => player.Register()));
        using var pace = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
        for (var number = 0; !done.IsCancellationRequested; number++)
        {
            var game = await SitDown($"/snake?grid=small&speed=slow&requestId={number}");
            await Send(0, $"{game}/start");
            var export = await Export(game);
            for (var step = 0; export.Status != "finished"; step++)
            {
                await pace.WaitForNextTickAsync(CancellationToken.None);
                var turn = await Send(random.Next(2), $"{game}/turn?dir={directions[random.Next(4)]}");
                Assert.True(turn.Status is 204 or 409, turn.Body);
                if (step % 5 == 0)
                {
                    await Say(game, $"{step}");
                }

                export = await Export(game);
            }
        }
        Array.ForEach(players, player => player.Dispose());
    }

    async Task<string> SitDown(string route)
    {
        var game = await Send(0, route).Location();
        await Send(1, $"{game}/join").Is(204);
        history.Viewers.Add(new Viewer(rig, game, nextNode));
        return game;
    }

    async Task Drop(string game, string moves, int node)
    {
        var board = Board.After(moves);
        var freeColumns = Enumerable.Range(0, 7).Where(free => !board.IsFull(free)).ToArray();
        var column = freeColumns[random.Next(freeColumns.Length)];
        var answer = await Send(board.Turn, $"{game}/drop?col={column}&version={moves.Length}", node);
        if (answer.Status == 204)
        {
            history.Moves.Add((game.Id(), moves.Length, column));
        }
        else
        {
            answer.Is(409);
        }
    }

    async Task Resign(string game, int seat)
    {
        var answer = await Send(seat, $"{game}/resign", firstNode: seat);
        if (answer.Status == 204)
        {
            history.Winners.Add((game.Id(), 1 - seat));
        }
        else
        {
            answer.Is(409);
        }
    }

    async Task Say(string game, string number)
    {
        var text = $"{game.Id()}.{number}";
        await Send(0, $"{game}/chat?chatMsg={text}&chatId={number}").Is(204);
        history.Messages.Add(text);
    }

    async Task<Export> Export(string game)
    {
        var answer = await Send(0, $"{game}/export", method: HttpMethod.Get).Is(200);
        return Support.Export.Parse(answer.Body);
    }

    async Task<Answer> Send(int player, string path, int? firstNode = null, HttpMethod? method = null)
    {
        var node = firstNode ?? nextNode;
        nextNode++;
        Answer? answer = null;
        await Wait.Until(async () =>
        {
            // One that a frozen node holds is not taken back, and may still land when it wakes.
            var sending = players[player].Send(method ?? HttpMethod.Post, rig.At(node, path));
            node++;
            await Record.ExceptionAsync(() => sending.WaitAsync(TimeSpan.FromSeconds(1)));
            answer = sending.IsCompletedSuccessfully ? await sending : null;
            return answer is { Status: not 503 };
        });
        return answer!;
    }
}
