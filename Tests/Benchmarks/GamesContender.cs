using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;

namespace Games.Benchmarks;

/// <summary><c>bin/games</c> as it ships, but for the rate limits. Every viewer has a cookie of its own.</summary>
/// <param name="isSolving">Fills the solver's queue with hard positions first.</param>
internal sealed class GamesContender(
    string name,
    string compression,
    string program = "bin/games",
    bool isSolving = false
) : Contender(name)
{
    readonly ConcurrentDictionary<string, string> hosts = new();

    int viewers;

    public bool KeepsLimits { get; init; }

    /// <summary>The viewers of Snake take these in turn.</summary>
    public string[] Languages { get; init; } = ["en"];

    public string Program => program;

    public override Task<Server> Start(int rooms) =>
        Server.Start(
            Path.GetFullPath(program),
            "--urls",
            "http://127.0.0.1:0",
            "--Limits:Enabled",
            $"{KeepsLimits}",
            "--Streams:Compression",
            compression
        );

    public override async Task<string> OpenArena(Server server, int number)
    {
        var (game, cookie) = await Post(server, $"/snake?nickname=host&grid=large&bots={Round.Bots}");
        hosts[game] = cookie;
        return game;
    }

    // Spread over a few ticks, so that they fall on all beats, as the peers' rooms do.
    public override async Task StartArenas(Server server, string[] ids)
    {
        string[] hardPositions = isSolving
            ? "177135 717135 177144 117744 177155 117733 177166 117766 177126".Split(' ')
            : [];
        foreach (var moves in hardPositions)
        {
            var stream = await server.Http.GetAsync(
                $"/analysis/events?moves={moves}",
                HttpCompletionOption.ResponseHeadersRead
            );
            stream.EnsureSuccessStatusCode();
        }
        foreach (var group in ids.Chunk(Math.Max(1, ids.Length / 50)))
        {
            var pause = Task.Delay(1000 / Round.TicksPerSecond / 25);
            await Task.WhenAll(group.Select(id => Post(server, $"{id}/start", hosts[id])));
            await pause;
        }
        await Task.Delay(Snake.SnakeGame.ShortCountdown);
    }

    public override async Task Watch(Server server, string id, Action onBoard)
    {
        using var visit = await server.Http.GetAsync($"{id}/export");
        var language = Languages[Interlocked.Increment(ref viewers) % Languages.Length];
        await Listen(server, id, CookieOf(visit)!, CountBoards, language: language);

        void CountBoards(ReadOnlySpan<byte> data)
        {
            if (data.IndexOf("<svg id=\"arena\""u8) >= 0)
            {
                onBoard();
            }
        }
    }

    public override Task<SeatedGame> OpenConnect4(Server server, int number) => Seat(server);

    /// <param name="origins">Where each seat sends its requests, if not to the server's own address.</param>
    public static async Task<SeatedGame> Seat(Server server, string[]? origins = null, string terms = "")
    {
        origins ??= ["", ""];
        var (game, red) = await Post(server, $"{origins[0]}/games?nickname=red{terms}");
        var (_, yellow) = await Post(server, $"{origins[1]}{game}/join?nickname=yellow");
        string[] cookies = [red, yellow];
        var seen = new SeenVersions();
        IDisposable[] streams = [await ListenAt(0), await ListenAt(1)];
        return new SeatedGame(seen, Drop, streams);

        Task<IDisposable> ListenAt(int seat) =>
            Listen(server, origins[seat] + game, cookies[seat], data => seen.Add(seat, VersionIn(data)));

        Task Drop(int seat, int column) => Post(server, $"{origins[seat]}{game}/drop?col={column}", cookies[seat]);
    }

    // Nobody takes a move back here, so it is the number of moves.
    public static int VersionIn(ReadOnlySpan<byte> data)
    {
        var label = " moves=\""u8;
        var at = data.IndexOf(label);
        return at < 0 ? -1 : data[(at + label.Length)..].IndexOf((byte)'"');
    }

    public static async Task<(string Location, string Cookie)> Post(Server server, string path, string? cookie = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path);
        request.Headers.TryAddWithoutValidation("Cookie", cookie);
        using var response = await server.Http.SendAsync(request);
        if (response.StatusCode is not (HttpStatusCode.NoContent or HttpStatusCode.SeeOther))
        {
            throw new InvalidOperationException($"{path} got {response.StatusCode}.");
        }

        return (response.Headers.Location?.OriginalString ?? "", cookie ?? CookieOf(response)!);
    }

    public static string? CookieOf(HttpResponseMessage response) =>
        response.Headers.GetValues("Set-Cookie").Single().Split(';')[0];

    /// <summary>Disposing the result closes the stream.</summary>
    public static async Task<IDisposable> Listen(
        Server server,
        string game,
        string cookie,
        Action<ReadOnlySpan<byte>> onEvent,
        string query = "",
        string language = "en"
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{game}/events{query}")
        {
            Headers =
            {
                { "Cookie", cookie },
                { "Accept-Encoding", "gzip, br" },
                { "Accept-Language", language },
            },
        };
        var response = await server.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        response.EnsureSuccessStatusCode();
        var body = await response.Content.ReadAsStreamAsync();
        var isBrotli = response.Content.Headers.ContentEncoding.Single() == "br";
        Stream decoded = isBrotli
            ? new BrotliStream(body, CompressionMode.Decompress)
            : new GZipStream(body, CompressionMode.Decompress);
        _ = ReadEvents(decoded, onEvent);
        return response;
    }

    static async Task ReadEvents(Stream stream, Action<ReadOnlySpan<byte>> onEvent)
    {
        await using var decoded = stream;
        var buffer = new byte[4 * 1024];
        var filled = 0;
        while (true)
        {
            var count = await decoded.ReadAsync(buffer.AsMemory(filled));
            if (count == 0)
            {
                return;
            }

            var rest = buffer.AsSpan(0, filled + count);
            for (var end = rest.IndexOf("\n\n"u8); end >= 0; end = rest.IndexOf("\n\n"u8))
            {
                onEvent(rest[..end]);
                rest = rest[(end + 2)..];
            }
            rest.CopyTo(buffer);
            filled = rest.Length;
            if (filled == buffer.Length)
            {
                Array.Resize(ref buffer, 2 * filled);
            }
        }
    }
}
