using System.Text.Json;

namespace Games.Tests.Support;

/// <summary>A tournament that scripts have joined. Each keeps its stream open, and so is here.</summary>
internal sealed class Club(IServer server, Client organiser, string path) : IDisposable
{
    readonly Dictionary<string, EventStream> streams = [];

    public Client Organiser => organiser;
    public string Path => path;
    public Dictionary<string, Client> Players { get; } = [];

    public static async Task<Club> Gather(IServer server, int players, string fields = "")
    {
        var organiser = new Client(server, "organiser");
        var club = new Club(server, organiser, await organiser.Create($"/tournaments?name=Club&{fields}"));
        await club.AddPlayers(players);
        return club;
    }

    public async Task AddPlayers(int count)
    {
        foreach (var number in Enumerable.Range(Players.Count + 1, count))
        {
            var player = new Client(server, $"p{number}");
            await player.Join(path);
            streams[player.Name] = await player.Watch(path);
            Players[player.Name] = player;
        }
    }

    public Task Start() => organiser.Post($"{path}/start").Is(204);

    public void Leave(string name) => streams[name].Dispose();

    /// <summary>After a restart, as their pages would.</summary>
    public async Task Reconnect(Func<string, bool> isStillThere)
    {
        foreach (var (name, player) in Players.Where(entry => isStillThere(entry.Key)))
        {
            streams[name].Dispose();
            streams[name] = await player.Watch(path);
        }
    }

    public async Task<ClubExport> Export(Client? asker = null)
    {
        var answer = await (asker ?? organiser).Get($"{path}/export").Is(200);
        return JsonSerializer.Deserialize<ClubExport>(answer.Body, JsonSerializerOptions.Web)!;
    }

    /// <summary>Lets time run until this many games are unfinished, and gives them.</summary>
    public async Task<ClubGame[]> NextGames(Site site, int count)
    {
        await site.RunUntil(async () => (await Export()).Unfinished.Length == count);
        return (await Export()).Unfinished;
    }

    public async Task Win(ClubGame game, string winner)
    {
        var loser = game.Players.Single(name => name != winner);
        await Players[loser].Post($"{game.Url}/resign").Is(204);
    }

    /// <summary>Lets time run to the end, while the player with the lowest number wins each game.</summary>
    public async Task<ClubExport> PlayOut(Site site)
    {
        await site.RunUntil(async () =>
        {
            var export = await Export();
            foreach (var game in export.Unfinished)
            {
                await Win(game, game.Players.Min()!);
            }
            await site.Pass(0.5);
            return export.Status == "finished";
        });
        return await Export();
    }

    /// <summary>Lets time pass until the export is as wanted.</summary>
    public async Task<ClubExport> Until(Site site, Func<ClubExport, bool> isWanted, double stepSeconds = 0.5)
    {
        await site.RunUntil(async () =>
        {
            await site.Pass(stepSeconds);
            return isWanted(await Export());
        });
        return await Export();
    }

    public Duel DuelAt(ClubGame game) => new(Players[game.Players[0]], Players[game.Players[1]], game.Url);

    public void Dispose()
    {
        foreach (var (name, player) in Players)
        {
            streams[name].Dispose();
            player.Dispose();
        }
        organiser.Dispose();
    }
}

internal sealed record ClubExport(string Status, string Format, ClubRow[] Standings, ClubGame[] Games, ClubPart You)
{
    public ClubGame[] Unfinished => Array.FindAll(Games, game => game.Status != "finished");

    public ClubRow Row(string name) => Standings.Single(row => row.Name == name);
}

internal sealed record ClubRow(string Id, string Name, int Rank, int Points, int Games, bool Paused);

internal sealed record ClubGame(string Url, string Status, string[] Players, int[]? Points, int? Round);

internal sealed record ClubPart(string? Game);
