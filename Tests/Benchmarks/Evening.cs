using System.Collections.Concurrent;

namespace Games.Benchmarks;

/// <summary>
/// What a host would see. Of every hundred people, 30 look at the lobby, 30 play listed games on the clock, 20 play
/// Snake and 20 are in a tournament. They chat. More arrive until the 99th percentile of a move's delay passes 100 ms.
/// </summary>
internal sealed class Evening(Server server)
{
    const int HundredsEachStep = 5;
    const int MaxPeople = 20_000;
    const int LimitMs = 100;
    const int UsualThinkingMs = 3_000;

    static readonly TimeSpan Settling = TimeSpan.FromSeconds(6);
    static readonly TimeSpan Window = TimeSpan.FromSeconds(10);

    readonly ConcurrentQueue<double> delaysMs = [];
    readonly List<Task> activities = [];

    public static async Task<Figures> Measure(Contender who)
    {
        await using var server = await who.Start(rooms: 0);
        var evening = new Evening(server);
        evening.activities.Add(evening.ChatInLobby());
        await evening.Arrive();
        await WarmUp.UntilLevel(async () =>
        {
            var figures = await evening.Watch(people: 0, TimeSpan.FromSeconds(5));
            return figures["cores used"];
        });

        Figures? lastGood = null;
        for (var people = 100 * HundredsEachStep; people <= MaxPeople; people += 100 * HundredsEachStep)
        {
            var figures = await evening.Watch(people, Window);
            if (figures["ms, p99"] > LimitMs)
            {
                // One stall of the machine must not end the evening.
                figures = await evening.Watch(people, Window);
            }

            await Console.Error.WriteLineAsync($"  {figures}");
            if (figures["ms, p99"] > LimitMs)
            {
                break;
            }

            lastGood = figures;
            await evening.Arrive();
            await Task.Delay(Settling);
        }
        return lastGood ?? throw new InvalidOperationException("Even the first people had to wait too long.");
    }

    async Task<Figures> Watch(int people, TimeSpan window)
    {
        delaysMs.Clear();
        var cpuBefore = server.Cpu;
        await Task.Delay(window);

        // None of them ends by itself, so one that has ended has failed.
        await Task.WhenAll(activities.Where(activity => activity.IsCompleted));
        return new()
        {
            ["people"] = people,
            ["people a core"] = (double)people / Environment.ProcessorCount,
            ["cores used"] = (server.Cpu - cpuBefore) / window,
            ["MB"] = server.Memory / 1e6,
            ["ms, p99"] = Workloads.Percentile(delaysMs, 0.99),
        };
    }

    async Task Arrive()
    {
        await Workloads.Many(30 * HundredsEachStep, _ => LookAtLobby());
        activities.AddRange(Enumerable.Range(0, 15 * HundredsEachStep).Select(_ => PlayConnect4()));
        activities.AddRange(Enumerable.Range(0, 5 * HundredsEachStep).Select(_ => PlaySnake()));
        await new ScriptedTournament(server, UsualThinkingMs).Start(players: 20 * HundredsEachStep);
    }

    /// <summary>For half to one and a half times this long.</summary>
    Task Pause(int usualMs) => Task.Delay(Random.Shared.Next(usualMs / 2, usualMs * 3 / 2), server.Ended);

    async Task<IDisposable> LookAtLobby()
    {
        using var page = await server.Http.GetAsync("/");
        return await GamesContender.Listen(server, "/lobby", GamesContender.CookieOf(page)!, _ => { });
    }

    async Task ChatInLobby()
    {
        var (_, cookie) = await GamesContender.Post(server, "/lobby/chat?nickname=talker&chatMsg=hello");
        while (true)
        {
            await Pause(2_000);
            await GamesContender.Post(server, "/lobby/chat?chatMsg=Anyone+for+a+game", cookie);
        }
    }

    async Task PlayConnect4()
    {
        // The first games differ in length, so that they do not all end together.
        var thinkingMs = Random.Shared.Next(UsualThinkingMs / 10, UsualThinkingMs);
        while (true)
        {
            await Pause(UsualThinkingMs);
            using var game = await GamesContender.Seat(server, terms: "&clock=3+2&listed=true");
            foreach (var (ply, move) in Workloads.UsualGame.Index())
            {
                await Pause(thinkingMs);
                delaysMs.Enqueue(await game.Move(ply, move));
            }
            thinkingMs = UsualThinkingMs;
        }
    }

    async Task PlaySnake()
    {
        while (true)
        {
            await Pause(UsualThinkingMs);
            var (game, host) = await GamesContender.Post(server, "/snake?nickname=host&start=host&grid=large");
            var guests = await Workloads.Many(3, _ => GamesContender.Post(server, $"{game}/join?nickname=guest"));
            string[] cookies = [host, .. guests.Select(guest => guest.Cookie)];
            var streams = await Workloads.Many(4, seat => GamesContender.Listen(server, game, cookies[seat], _ => { }));
            await GamesContender.Post(server, $"{game}/chat?chatMsg=Ready", host);
            await GamesContender.Post(server, $"{game}/start", host);
            await Task.WhenAll(cookies.Select(cookie => Circle(game, cookie)));
            Array.ForEach(streams, stream => stream.Dispose());
        }
    }

    /// <summary>Turns about twice a second, until the round is over.</summary>
    async Task Circle(string game, string cookie)
    {
        string[] directions = ["up", "right", "down", "left"];
        for (var turn = 0; ; turn++)
        {
            await Task.Delay(3 * 1000 / Round.TicksPerSecond, server.Ended);
            using var request = new HttpRequestMessage(HttpMethod.Post, $"{game}/turn?dir={directions[turn % 4]}");
            request.Headers.Add("Cookie", cookie);
            using var answer = await server.Http.SendAsync(request);
            if (!answer.IsSuccessStatusCode)
            {
                return;
            }
        }
    }
}
