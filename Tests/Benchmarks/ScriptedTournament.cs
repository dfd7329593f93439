using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace Games.Benchmarks;

/// <summary>
/// A tournament of Connect 4. Each player holds its page's stream, and learns of a game from it as a browser does.
/// Games take seven moves.
/// </summary>
internal sealed class ScriptedTournament(Server server, int usualThinkingMs = 1_000)
{
    public const string Small = "A tournament of 100";
    public const string Large = "A tournament of 1,000";

    const string RedWins = "1212121";
    static readonly TimeSpan Settling = TimeSpan.FromSeconds(30);
    static readonly TimeSpan Window = TimeSpan.FromSeconds(30);

    readonly ConcurrentDictionary<string, Entrant> entrants = new();
    readonly ConcurrentDictionary<string, Entrant> firstAtGame = new();
    readonly ConcurrentQueue<double> waitsMs = [];
    int finishedGames;

    public static async Task<Figures> Measure(Contender who, int players)
    {
        await using var server = await who.Start(rooms: 0);
        var tournament = new ScriptedTournament(server);
        await tournament.Start(players);
        await Task.Delay(Settling);

        var cpu = server.Cpu;
        var finished = tournament.finishedGames;
        tournament.waitsMs.Clear();
        await Task.Delay(Window);
        return new()
        {
            ["ms of CPU a game"] = (server.Cpu - cpu).TotalMilliseconds / (tournament.finishedGames - finished),
            ["ms to be paired, p50"] = Workloads.Percentile(tournament.waitsMs, 0.5),
            ["ms to be paired, p99"] = Workloads.Percentile(tournament.waitsMs, 0.99),
        };
    }

    /// <summary>Play goes on until the server ends.</summary>
    public async Task Start(int players)
    {
        var (path, organiser) = await GamesContender.Post(server, "/tournaments?nickname=organiser&name=Benchmark");
        await Parallel.ForAsync(0, players, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (number, _) =>
        {
            var (_, cookie) = await GamesContender.Post(server, $"{path}/join?nickname=p{number}");
            var entrant = new Entrant(cookie);
            entrants[$"p{number}"] = entrant;
            await GamesContender.Listen(server, path, cookie, data => Follow(entrant, data));
        });
        await GamesContender.Post(server, $"{path}/start", organiser);
    }

    void Follow(Entrant entrant, ReadOnlySpan<byte> data)
    {
        var label = " follow=\""u8;
        var at = data.IndexOf(label);
        if (at < 0)
        {
            return;
        }

        var rest = data[(at + label.Length)..];
        var game = Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'"')]);
        if (game == entrant.Game)
        {
            return;
        }
        entrant.Game = game;
        waitsMs.Enqueue(Stopwatch.GetElapsedTime(entrant.FreeSince).TotalMilliseconds);
        var isFirst = firstAtGame.TryAdd(game, entrant);
        if (!isFirst)
        {
            _ = Play(game);
        }
    }

    async Task Play(string game)
    {
        var export = await server.Http.GetFromJsonAsync<Export>($"{game}/export");
        var seats = Array.ConvertAll(export!.Players, player => entrants[player.Name]);
        foreach (var (ply, move) in RedWins.Index())
        {
            await Task.Delay(Random.Shared.Next(usualThinkingMs / 2, usualThinkingMs * 3 / 2), server.Ended);
            await GamesContender.Post(server, $"{game}/drop?col={move - '1'}", seats[ply % 2].Cookie);
        }
        Interlocked.Increment(ref finishedGames);
        Array.ForEach(seats, seat => seat.FreeSince = Stopwatch.GetTimestamp());
    }

    sealed record Entrant(string Cookie)
    {
        public string? Game { get; set; }
        public long FreeSince { get; set; } = Stopwatch.GetTimestamp();
    }

    sealed record Export(Named[] Players);

    sealed record Named(string Name);
}
