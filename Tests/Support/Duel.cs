namespace Games.Tests.Support;

/// <summary>A game of Connect 4 that two scripts have sat down to.</summary>
internal sealed record Duel(Client Red, Client Yellow, string Path) : IDisposable
{
    public const string RedWins = "1212121";

    public static async Task<Duel> Start(IServer server, string moves = "", string route = "/games")
    {
        var (red, yellow) = (new Client(server, "red"), new Client(server, "yellow"));
        var match = new Duel(red, yellow, await red.Create(route));
        await yellow.Join(match.Path);
        await match.Play(moves);
        return match;
    }

    /// <summary>Between the accounts red and yellow.</summary>
    public static async Task<Duel> StartRated(IServer server, string moves = "", string terms = "")
    {
        var (red, yellow) = (new Client(server, "red"), new Client(server, "yellow"));
        await Task.WhenAll(red.Register(), yellow.Register());
        var match = new Duel(red, yellow, await red.Create($"/games?rated=true&{terms}"));
        await yellow.Join(match.Path);
        await match.Play(moves);
        return match;
    }

    public async Task<(string? Status, int? Winner, string? Reason)> Result() =>
        await Red.Export(Path) is var export ? ((string?)export["status"], (int?)export["winner"], (string?)export["reason"]) : default;

    public async Task<string> Moves() => (string)(await Red.Export(Path))["moves"]!;

    /// <summary>Plays on from where the game stands, in the usual notation.</summary>
    public async Task Play(string moves)
    {
        var played = (await Moves()).Length;
        foreach (var move in moves) await (played++ % 2 == 0 ? Red : Yellow).Drop(Path, move - '1');
    }

    public void Dispose()
    {
        Red.Dispose();
        Yellow.Dispose();
    }
}
