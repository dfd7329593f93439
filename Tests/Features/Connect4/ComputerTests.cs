using Games.Connect4.Solving;

namespace Games.Tests.Features;

public class ComputerTests
{
    [Fact]
    public async Task The_computer_allows_a_takeback_at_once()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=5&first=them");
        await Reaches(player, game, moves: 1);
        await player.Drop(game, 0);
        await Reaches(player, game, moves: 3);

        await player.Post($"{game}/takeback").Is(204);

        Assert.Equal("4", await player.MovesOf(game));
    }

    [Fact]
    public async Task The_computer_takes_no_draws()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=1");
        await player.Drop(game, 0);
        await Reaches(player, game, moves: 2);

        await player.Post($"{game}/draw").IsRefused(409, "no draws");
    }

    [Fact]
    public async Task The_computer_accepts_a_rematch_at_once()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=5&first=them");
        await player.Post($"{game}/resign");

        var next = await player.Rematch(game);

        await player.Drop(next, 3);
        await Reaches(player, next, moves: 2);
    }

    [Fact]
    public async Task An_unknown_level_is_refused()
    {
        await using var site = await Site.Start();
        using var player = new Client(site);
        await player.Post("/games?nickname=player&computer=6").IsRefused(400, "1 to 5");
    }

    [Fact]
    public async Task A_move_that_the_computer_owed_at_a_restart_is_made_once()
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=2");
        site.Get<SearchQueue>().Dispose();
        await player.Drop(game, 3);

        await site.Restart(downtime: TimeSpan.FromMinutes(1));

        await site.RunUntil(async () => await site.Count("turn_games where version = 2 and due_at is null") == 1);
        await player.Drop(game, 3);
    }

    [Theory]
    [InlineData("resign")]
    [InlineData("takeback")]
    public async Task The_computer_stops_searching_for_a_move_that_is_no_longer_needed(string command)
    {
        await using var site = await Site.Start();
        using var player = new Client(site, "player");
        var game = await player.Create("/games?computer=5");
        var queue = site.Get<SearchQueue>();
        queue.Dispose();
        await player.Drop(game, 3);
        await Wait.Until(() => queue.Count == 1);

        await player.Post($"{game}/{command}").Is(204);

        await Wait.Until(() => queue.Count == 0);
    }

    static Task Reaches(Client player, string game, int moves) =>
        Wait.Until(async () =>
        {
            var played = await player.MovesOf(game);
            return played.Length == moves;
        });
}
