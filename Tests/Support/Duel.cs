namespace Games.Tests.Support;

/// <summary>A game that two scripts have sat down to. Unless a route says otherwise, it is Connect 4.</summary>
internal sealed record Duel(Client Red, Client Yellow, string Path) : IDisposable
{
    public const string RedWins = "1212121";

    public string Id => Path.Id();

    public static Task<Duel> Start(IServer server, string moves = "", string route = "/games") =>
        SitDown(new Client(server, "red"), new Client(server, "yellow"), moves, route);

    /// <summary>Between the accounts red and yellow.</summary>
    public static async Task<Duel> StartRated(IServer server, string moves = "", string terms = "")
    {
        var red = new Client(server, "red");
        var yellow = new Client(server, "yellow");
        await Task.WhenAll(red.Register(), yellow.Register());
        return await SitDown(red, yellow, moves, $"/games?rated=true&{terms}");
    }

    public Task<Export> Export() => Red.Export(Path);

    public Task<string> Moves() => Red.MovesOf(Path);

    public async Task HasResult(string status, int? winner = null, string? reason = null)
    {
        var export = await Export();
        Assert.Equal(status, export.Status);
        Assert.Equal(winner, export.Winner);
        Assert.Equal(reason, export.Reason);
    }

    /// <summary>Plays on from where the game stands, in the usual notation.</summary>
    public async Task Play(string moves)
    {
        var played = await Moves();
        foreach (var (index, move) in moves.Index())
        {
            var player = (played.Length + index) % 2 == 0 ? Red : Yellow;
            await player.Drop(Path, move - '1');
        }
    }

    public void Dispose()
    {
        Red.Dispose();
        Yellow.Dispose();
    }

    static async Task<Duel> SitDown(Client red, Client yellow, string moves, string route)
    {
        var match = new Duel(red, yellow, await red.Create(route));
        await yellow.Join(match.Path);
        if (moves != "")
        {
            await match.Play(moves);
        }

        return match;
    }
}
