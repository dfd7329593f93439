namespace Games.Tests.Browser;

public partial class WebKitTests
{
    [Fact(Timeout = TimeLimits.SlowMs)]
    public async Task A_tournaments_page_takes_a_player_to_their_game()
    {
        await using var site = await Site.StartInRealTime();
        using var club = await Club.Gather(site, players: 1);
        await using var player = await WebKit.Arrive(site, club.Path);
        await player.Enter("#nickname", "player");
        await player.Finds("#own-status", "You are in");

        await club.Start();

        await player.Finds("#board");
    }
}
