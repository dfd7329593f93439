using System.Net.Http.Headers;
using System.Net.Mime;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Games.Features.Optional.Bots.Battlesnake;

/// <summary>What a Battlesnake server said, or else what went wrong, in words that follow "the bot".</summary>
internal sealed record BotAnswer(string Body, string? Fault = null)
{
    /// <summary>Nothing listens there, so whatever does next will not know of this game.</summary>
    public bool IsDown { get; init; }

    /// <summary>One text of the JSON object that it answered with, or null.</summary>
    public string? Field(string name)
    {
        try
        {
            // Battlesnake's own engine reads names in any case.
            var json = JsonNode.Parse(Body, new() { PropertyNameCaseInsensitive = true });
            return (json as JsonObject)?[name]?.ToString();
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            return null;
        }
    }
}

/// <summary>Calls the author's Battlesnake server.</summary>
internal sealed class BattlesnakeClient(Uri address) : IDisposable
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = !address.IsLoopback })
    {
        MaxResponseContentBufferSize = 64 * 1024,
    };

    public async Task CheckIsThere()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        var answer = await Send(request, Patience);
        if (answer.Fault is not null)
        {
            throw new StartupException($"The bot at {address} {answer.Fault}.");
        }

        if (answer.Field("apiversion") != "1")
        {
            throw new StartupException(
                $"{address} is no Battlesnake server: its answer has no \"apiversion\" of \"1\"."
            );
        }
    }

    /// <param name="step">"start", "move" or "end".</param>
    public async Task<BotAnswer> Post(string step, object state, TimeSpan timeLimit)
    {
        // Small servers cannot read a body that is sent in chunks, as JsonContent would send it.
        using var request = new HttpRequestMessage(
            HttpMethod.Post,
            $"{address.GetLeftPart(UriPartial.Path).TrimEnd('/')}/{step}{address.Query}"
        );
        request.Content = new StringContent(
            JsonSerializer.Serialize(state),
            new MediaTypeHeaderValue(MediaTypeNames.Application.Json)
        );
        return await Send(request, timeLimit);
    }

    public void Dispose() => http.Dispose();

    async Task<BotAnswer> Send(HttpRequestMessage request, TimeSpan timeLimit)
    {
        using var deadline = new CancellationTokenSource(timeLimit);
        try
        {
            using var response = await http.SendAsync(request, deadline.Token);
            var body = await response.Content.ReadAsByteArrayAsync(deadline.Token);
            var fault = response.IsSuccessStatusCode ? null : $"answered with status {(int)response.StatusCode}";
            return new BotAnswer(Encoding.UTF8.GetString(body), fault);
        }
        catch (OperationCanceledException)
        {
            return new BotAnswer("", $"did not answer within {timeLimit.TotalMilliseconds:0} ms");
        }
        catch (HttpRequestException error)
        {
            var isDown = error.HttpRequestError == HttpRequestError.ConnectionError;
            return new BotAnswer("", $"cannot be reached: {error.GetBaseException().Message.TrimEnd('.')}")
            {
                IsDown = isDown,
            };
        }
    }
}
