using System.Diagnostics;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Games.Features.Snake;

namespace Games.Features.Optional.Bots.Battlesnake;

/// <summary>One game of Snake on a server of ours, as a script sees it.</summary>
internal sealed class GameClient : IDisposable
{
    // The server is never silent for more than 8 s.
    static readonly TimeSpan SilenceLimit = TimeSpan.FromSeconds(12);
    static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(300);
    static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(5);

    readonly Uri link;
    readonly string game;
    readonly HttpClient http;

    public GameClient(Uri link, string? token)
    {
        this.link = link;
        game = link.GetLeftPart(UriPartial.Path).TrimEnd('/');
        http = new HttpClient(new SocketsHttpHandler { UseProxy = !link.IsLoopback }) { Timeout = SilenceLimit };
        if (token is not null)
        {
            http.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", $"Bearer {token.Trim()}");
        }
    }

    /// <summary>Gives the length of the round's tick, in milliseconds.</summary>
    public async Task<int> Join(string nickname)
    {
        try
        {
            // The query of an invitation lets us into a private site.
            using var export = await http.GetAsync($"{game}/export{link.Query}");
            await ThrowIfRefused(export);
            var json = await export.Content.ReadAsStringAsync();
            var round = Parse(json);
            if (round?.Snakes is null)
            {
                throw new StartupException($"{game} is no game of Snake.");
            }

            using var fields = new FormUrlEncodedContent([new("nickname", nickname)]);
            using var joined = await http.PostAsync($"{game}/join", fields);
            await ThrowIfRefused(joined);
            return round.TickMs;
        }
        catch (Exception error) when (IsLinkFault(error))
        {
            throw CannotReach(error);
        }
    }

    public async Task<TimeSpan> MeasureRoundTrip()
    {
        var began = Stopwatch.GetTimestamp();
        try
        {
            using var answer = await http.GetAsync(new Uri(new Uri(game), "../ping"));
            return Stopwatch.GetElapsedTime(began);
        }
        catch (Exception error) when (IsLinkFault(error))
        {
            throw CannotReach(error);
        }
    }

    /// <summary>Gives why the turn was not taken, or null.</summary>
    public async Task<string?> Turn(string direction, int tick)
    {
        try
        {
            using var answer = await http.PostAsync(
                $"{game}/turn?dir={direction}&tick={tick}&exact=true",
                content: null
            );
            return answer.IsSuccessStatusCode ? null : await DetailOf(answer);
        }
        catch (Exception error) when (IsLinkFault(error))
        {
            return "The game's server did not answer.";
        }
    }

    /// <summary>Writes each line of the stream until the round is over, and reconnects whenever it breaks.</summary>
    public async Task Follow(ChannelWriter<ExportedRound> lines)
    {
        var lastHeard = Stopwatch.GetTimestamp();
        var isLost = false;
        while (Stopwatch.GetElapsedTime(lastHeard) < GiveUpAfter)
        {
            try
            {
                await foreach (var round in ReadStream())
                {
                    lastHeard = Stopwatch.GetTimestamp();
                    isLost = false;
                    if (round is null)
                    {
                        continue;
                    }

                    lines.TryWrite(round);
                    if (round.Status is "finished" or "deleted")
                    {
                        return;
                    }
                }
            }
            catch (Exception error) when (IsLinkFault(error))
            {
                // A stream that breaks is opened again, like one that ends.
            }

            if (!isLost)
            {
                Console.WriteLine("Lost the game's stream. Reconnecting.");
                isLost = true;
            }
            await Task.Delay(RetryDelay);
        }
        throw new StartupException($"{game} has not answered for {GiveUpAfter.TotalMinutes} minutes.");
    }

    public void Dispose() => http.Dispose();

    static bool IsLinkFault(Exception error) =>
        error is HttpRequestException or IOException or OperationCanceledException or TimeoutException;

    static ExportedRound? Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<ExportedRound>(json, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    static async Task<string> DetailOf(HttpResponseMessage answer)
    {
        if (answer.Content.Headers.ContentType?.MediaType != "application/problem+json")
        {
            return $"It answered with status {(int)answer.StatusCode}.";
        }

        var problem = await answer.Content.ReadFromJsonAsync<JsonObject>();
        return $"{problem?["detail"]}";
    }

    /// <summary>A keep-alive is null.</summary>
    async IAsyncEnumerable<ExportedRound?> ReadStream()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{game}/events");
        request.Headers.Add("Accept", "application/x-ndjson");
        using var answer = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        if (answer.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.NotFound)
        {
            await ThrowIfRefused(answer);
        }

        answer.EnsureSuccessStatusCode();
        using var body = new StreamReader(await answer.Content.ReadAsStreamAsync());
        while (true)
        {
            var line = await body.ReadLineAsync().WaitAsync(SilenceLimit);
            if (line is null)
            {
                yield break;
            }
            yield return line == "" ? null : Parse(line);
        }
    }

    StartupException CannotReach(Exception error) => new($"Cannot reach {game}: {error.GetBaseException().Message}");

    async Task ThrowIfRefused(HttpResponseMessage answer)
    {
        if (!answer.IsSuccessStatusCode)
        {
            var detail = await DetailOf(answer);
            throw new StartupException($"Cannot play {game}: {detail}");
        }
    }
}
