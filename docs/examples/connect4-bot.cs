// Accepts every challenge to Connect 4, and plays a random column.
// dotnet run connect4-bot.cs -- http://localhost:3000 TOKEN
#:property PublishAot=false

using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

using var http = new HttpClient { BaseAddress = new Uri(args[0].TrimEnd('/') + "/") };
http.DefaultRequestHeaders.Add("Authorization", $"Bearer {args[1]}");
http.DefaultRequestHeaders.Add("Accept", "application/x-ndjson");

while (true)
{
    try
    {
        await Play();
    }
    catch (Exception error)
        when (error
                is IOException
                    or TimeoutException
                    or OperationCanceledException
                    or HttpRequestException { StatusCode: not HttpStatusCode.Unauthorized }
        )
    {
        Console.Error.WriteLine($"Connecting again: {error.Message}");
    }
    await Task.Delay(1000);
}

// Every stream starts with all of the bot's games, so nothing is missed while it was away.
async Task Play()
{
    using var stream = new StreamReader(await http.GetStreamAsync("me/events"));
    while (await stream.ReadLineAsync().WaitAsync(TimeSpan.FromSeconds(12)) is { } line)
    {
        // An empty line only keeps the stream alive.
        var games = line == "" ? [] : JsonSerializer.Deserialize<OwnGames>(line, JsonSerializerOptions.Web)!.Games;
        foreach (var game in games.Where(game => game.Kind == "connect4"))
        {
            if (game.Invited)
            {
                await http.PostAsync($"{game.Url}/join", null);
            }
            else if (game.YourTurn)
            {
                var export = await http.GetFromJsonAsync<Export>($"{game.Url}/export");
                await http.PostAsync($"{game.Url}/drop?col={Choose(export!.Moves)}&version={export.Version}", null);
            }
        }
    }
}

// Moves count their columns from 1, and col counts from 0.
static int Choose(string moves)
{
    var free = Enumerable.Range(0, 7).Where(column => moves.Count(move => move == '1' + column) < 6);
    return free.Shuffle().FirstOrDefault();
}

sealed record OwnGames(Listing[] Games);

sealed record Listing(string Url, string Kind, bool Invited, bool YourTurn);

sealed record Export(string Moves, int Version);
