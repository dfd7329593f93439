namespace Games.Tests.Support;

/// <summary>Steps that tests of Snake share.</summary>
internal static class Rounds
{
    public static readonly TimeSpan ShortCountdown = TimeSpan.FromSeconds(3);
    public static readonly TimeSpan LongCountdown = TimeSpan.FromSeconds(10);

    /// <summary>Lets time run until a round has this status, and gives its export.</summary>
    public static async Task<Export> RunUntilStatus(this Site site, string game, string status)
    {
        using var script = new Client(site);
        await site.RunUntil(async () => await script.StatusOf(game) == status, $"{game} to be {status}");
        return await script.Export(game);
    }
}
