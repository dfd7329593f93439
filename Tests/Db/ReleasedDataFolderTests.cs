using System.Formats.Tar;
using System.IO.Compression;
using System.Net;

namespace Games.Tests.Db;

/// <summary>
/// <c>Saved/release-76cc889.tar.gz</c> is a whole data folder, which that release's <c>bin/games</c> wrote while it was
/// played through HTTP. Never change it, or what is expected of it here: every later version must open it whole.
/// </summary>
public partial class ReleasedDataFolderTests
{
    const string RatedGame = "/games/r2cdqnqpwg33";
    const string ItsWaitingRematch = "/games/s7bm9ex3yqh2";
    const string GameWithDeletedPlayer = "/games/a6tti9cw6crb";
    const string GameWithComputer = "/games/6htkkktqu3hi";
    const string TimedGameWithDrawOffer = "/games/tx5p25smqtmk";
    const string Seek = "/games/7tfqt35ysr9j";
    const string FinishedRound = "/snake/y257ngw7xfd2";
    const string RunningRound = "/snake/tevcfe27k8r8";

    // The site's clock is set to this, so that the saved sessions never expire.
    static readonly DateTimeOffset SavedAt = DateTimeOffset.FromUnixTimeMilliseconds(1798201051180);

    [Fact]
    public async Task Its_finished_games_are_whole()
    {
        await using var site = await Open();
        using var visitor = new Client(site);

        var rated = await visitor.Export(RatedGame);
        Assert.Equal("4455667", rated.Moves);
        Assert.Equal("four", rated.Reason);
        Assert.Equal([185928, 183953], rated.ClockMs!);
        await visitor.Finds(RatedGame, "Zoë won", "+241", "moves changed the outcome");
        Assert.Equal(["good luck 🍀", "nice one"], await visitor.Reads(RatedGame));

        var resigned = await visitor.Export(GameWithDeletedPlayer);
        Assert.Equal(["yellow", "Deleted player"], resigned.Players.Select(player => player.Name));
        Assert.Equal(0, resigned.Winner);

        var round = await visitor.Export(FinishedRound, tick: 11);
        Assert.Equal(1, round.Snakes[0].Score);
        Assert.Equal([14, 7], round.Snakes[0].Body[0]);
    }

    [Fact]
    public async Task Its_waiting_games_can_start()
    {
        await using var site = await Open();
        using var yellow = new Client(site, "yellow");
        using var guest = Guest(site);
        await yellow.LogIn().Is(303);
        using var seeking = await yellow.Watch(Seek);

        // Nobody is matched in the middle of a timed game.
        await guest.Post($"{TimedGameWithDrawOffer}/draw").Is(204);

        Assert.Equal(Seek, await guest.Create("/games/match?clock=1+0"));
        Assert.Equal(ItsWaitingRematch, await yellow.Rematch(RatedGame));

        Assert.Equal("playing", await yellow.StatusOf(Seek));
        Assert.Equal("playing", await yellow.StatusOf(ItsWaitingRematch));
    }

    [Fact]
    public async Task Its_running_games_go_on_with_a_guests_old_cookie()
    {
        await using var site = await Open();
        using var guest = Guest(site);

        var timed = await guest.Export(TimedGameWithDrawOffer);
        Assert.InRange(timed.ClockMs![0], 594_000, 596_000);
        await guest.Post($"{TimedGameWithDrawOffer}/draw").Is(204);
        await guest.Finds(TimedGameWithDrawOffer, "Draw");

        using var computer = await guest.Watch(GameWithComputer);
        await guest.Drop(GameWithComputer, 0);
        await computer.Sees("You played column 1");
        await computer.Sees("Computer 5 played");

        using var round = await guest.Watch(RunningRound);
        await round.Shows("[role=timer]");
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntil(async () => await guest.TickOf(RunningRound) > 9);
    }

    [Fact]
    public async Task Its_lobby_chat_goes_on_after_its_three_messages()
    {
        Repository.NeedNats();
        await using var site = await Open();
        using var guest = Guest(site);

        await guest.Say("/lobby", "still here");

        // NATS drops a message a day after it was sent, by the real clock, but goes on counting.
        var lobby = await guest.Open("/");
        Assert.Equal("still here", lobby.TextOf("#lobby-4 > p"));
        Assert.DoesNotContain("rude", lobby.Messages);
    }

    static Task<Site> Open() => Site.StartFrom(folder => Unpack("release-76cc889.tar.gz", folder), SavedAt);

    internal static void Unpack(string saved, string dataFolder)
    {
        using var archive = File.OpenRead(SavedDatabaseTests.Saved(saved));
        using var tar = new GZipStream(archive, CompressionMode.Decompress);
        TarFile.ExtractToDirectory(tar, dataFolder, overwriteFiles: true);
    }

    static Client Guest(Site site)
    {
        var guest = new Client(site, "guest");
        var cookie = File.ReadAllText(SavedDatabaseTests.Saved("release-76cc889.cookie"));
        guest.Cookies.Add(site.Url, new Cookie("games", cookie.Trim()));
        return guest;
    }
}
